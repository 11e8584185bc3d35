import { assertEquals } from "@std/assert";
import { spawnSync } from "node:child_process";
import process from "node:process";
import { it } from "node:test";
import { fileURLToPath } from "node:url";

it("Vitest prints the value modules' values when a comparison fails", () => {
  const { stdout } = spawnSync(process.execPath, [
    "node_modules/vitest/vitest.mjs",
    "run",
    "testdata/values.spec.mjs",
    "--pool=threads",
    "--no-cache",
    "--reporter=json",
  ], { cwd: fileURLToPath(new URL(".", import.meta.url)), encoding: "utf8" });
  const { numPassedTests, testResults: [{ message, assertionResults }] } = JSON
    .parse(stdout);
  const failures = assertionResults.flatMap(({ failureMessages }) => failureMessages);
  assertEquals({ numPassedTests, message, failures }, {
    numPassedTests: 13,
    message: "",
    failures: [],
  });
});
