import { assertStringIncludes } from "@std/assert";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { inTempFolder, root } from "../support/runtime.ts";

const ALWAYS = "A phase returns always nothing or always a value";
const MISTAKES = [
  ['lists.phase("a", (list) => list.at(0))', ALWAYS],
  ['lists.phase("a", async (list) => list.at(0))', ALWAYS],
  ["railwayOf((list: number[]) => list, (list) => list.at(0))", ALWAYS],
  ['lists.waitFor("a")', "The value must be a plain object"],
  [
    'lists.each("a", (list) => list, (n) => n)',
    "The value must be a plain object",
  ],
  ['railway<{ a: 1 }>("r").waitFor("a")', "The value already has a key"],
  [
    'lists.each("a", (list) => list, () => stop())',
    "An item cannot stop the run",
  ],
];

it("the compiler's message says why a phase is refused", () =>
  inTempFolder((folder) => {
    const from = JSON.stringify(join(root, "railway/mod.ts"));
    const start = `import { railway, railwayOf, stop } from ${from};
      const lists = railway<number[]>("r");\n`;
    writeFileSync(
      join(folder, "a.mts"),
      start + MISTAKES.map(([code]) => code).join(";\n"),
    );
    const flags = "--strict --noEmit --skipLibCheck --allowImportingTsExtensions --module nodenext";
    const tsc = join(root, "node_modules/.bin/tsc");
    const { stdout } = spawnSync(tsc, [...flags.split(" "), "a.mts"], {
      cwd: folder,
    });
    const messages = String(stdout).split(/^(?=a\.mts)/m);
    MISTAKES.forEach(([code, reason], index) => {
      const message = messages.find((text) => text.startsWith(`a.mts(${index + 3},`));
      assertStringIncludes(message ?? "", reason, code);
    });
  }));
