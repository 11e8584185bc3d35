import { railway } from "@trackside/std/railway";
import { fileStore } from "@trackside/std/railway/file-store";
import { mkdtempSync, rmSync } from "node:fs";

let calls = 0;
const track = railway<number>("probe").phase("count", (n) => n + ++calls);
const folder = mkdtempSync("runs-");
void await track.run(1, { store: fileStore(folder), id: "a" });
const again = await track.run(1, { store: fileStore(folder), id: "a" });
rmSync(folder, { recursive: true });

export const actual = [again.ok && again.value, calls];
export const expected = [2, 1];
