import { assertFalse, assertStringIncludes } from "@std/assert";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { inTempFolder, root } from "../support/runtime.ts";

const RETURN = "Return a Result, such as ok(value)";
const TO_ASYNC = "For an async step, call toAsync() first";
const MISTAKES = [
  ["Result.fn(function* () { return yield* result; })", RETURN],
  ["Result.fn(async function* () { return yield* result; })", RETURN],
  ["Result.gen(function* () { return yield* result; })", RETURN],
  ["Result.gen(function* () { yield result; })", "Write yield* and not yield"],
  ["result.andThen(async (n) => ok(n))", TO_ASYNC],
  ["result.andThrough(() => result.toAsync())", TO_ASYNC],
  ["result.orElse(async () => ok(1))", TO_ASYNC],
  ['result.recover("a", async () => ok(1))', TO_ASYNC],
  ["result.when(true, async () => ok(1))", TO_ASYNC],
  ["Result.andThen(result, async (n) => ok(n))", TO_ASYNC],
];

it("the compiler's message names the mistake", () =>
  inTempFolder((folder) => {
    const start = `import { ok, Result } from ${JSON.stringify(join(root, "result/mod.ts"))};` +
      'declare const result: Result<number, "a">;';
    writeFileSync(
      join(folder, "a.mts"),
      start + MISTAKES.map(([code]) => code).join(";\n"),
    );
    const flags = "--strict --noEmit --skipLibCheck --allowImportingTsExtensions --module nodenext";
    const { stdout } = spawnSync(join(root, "node_modules/.bin/tsc"), [
      ...flags.split(" "),
      "a.mts",
    ], {
      cwd: folder,
      encoding: "utf8",
    });
    const messages = stdout.split(/^(?=a\.mts)/m);
    MISTAKES.forEach(([code, advice], index) => {
      const message = messages.find((text) => text.startsWith(`a.mts(${index + 1},`)) ?? "";
      assertStringIncludes(message, advice, code);
      assertFalse(message.includes("asyncIterator"), code);
    });
  }));
