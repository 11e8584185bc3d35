// A vendored copy of lanes has to meet an installed one.
import { assertEquals } from "@std/assert";
import { spawnSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { inTempFolder, root, runtime } from "./support/runtime.ts";

const PROGRAM = `
  import * as a from "./a/mod.ts";
  import * as b from "./b/mod.ts";

  const rateLimit: a.RateLimiter = b.rateLimiter({ limit: 9, per: 1 });
  const text: a.Lane<number, string> = b.lane({ name: "text", process: (n: number) => \`\${n}\` });
  const registry: a.LaneRegistry = new b.LaneRegistry([text]);
  const odd: b.Lane<number, number> = a.lane({ rateLimit, process: (n: number) => n % 2 ? n : b.SKIP });
  export const items = odd.pipe(text).run([1, 2, 3], { registry }).toArray();
  export const runs = () => registry.runCount("text");
`;

const withProgram = (use) =>
  inTempFolder((folder) => {
    const filter = (path) => !/_test\.ts$|testdata$/.test(path);
    for (const copy of ["a", "b"]) {
      cpSync(join(root, "lanes"), join(folder, copy), { recursive: true, filter });
    }
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    writeFileSync(join(folder, "main.ts"), PROGRAM);
    return use(join(folder, "main.ts"));
  });

describe("two copies of lanes", () => {
  it("run each other's lanes, with each other's registries and limiters", () =>
    withProgram(async (main) => {
      const { items, runs } = await import(pathToFileURL(main).href);
      assertEquals([await items, runs()], [["1", "3"], 1]);
    }));

  // The compiler's answer is the same on every runtime.
  if (runtime !== "node") return;
  it("have the same types", () =>
    withProgram((main) => {
      const flags =
        "--ignoreConfig --noEmit --strict --allowImportingTsExtensions --module nodenext";
      const tsc = join(root, "node_modules", ".bin", "tsc");
      const { status, stdout } = spawnSync(tsc, [...flags.split(" "), main], { encoding: "utf8" });
      assertEquals([status, stdout], [0, ""]);
    }));
});
