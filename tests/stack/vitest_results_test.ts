import { assertEquals } from "@std/assert";
import { spawnSync } from "node:child_process";
import process from "node:process";
import { it } from "node:test";
import { fileURLToPath } from "node:url";

it("Vitest prints Results when a comparison fails", () => {
  const flags = ["--pool=threads", "--no-cache", "--reporter=json"];
  const { stdout } = spawnSync(
    process.execPath,
    [
      "node_modules/vitest/vitest.mjs",
      "run",
      "testdata/results.spec.mjs",
      ...flags,
    ],
    { cwd: fileURLToPath(new URL(".", import.meta.url)), encoding: "utf8" },
  );
  const { numPassedTests, testResults: [{ assertionResults }] } = JSON.parse(
    stdout,
  );
  assertEquals([
    assertionResults.flatMap((test) => test.failureMessages),
    numPassedTests,
  ], [[], 4]);
});
