import { assertEquals, assertMatch } from "@std/assert";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, it } from "node:test";
import { moduleNames } from "../../scripts/_packages.ts";
import { readText, root } from "../../scripts/_repo.ts";
import { run } from "../../scripts/_run.ts";
import { WITHOUT_JSR } from "../../scripts/test/suites.ts";

/** The exit code and error output of a script, on Bun where it can, as Bun starts soonest. */
function refusal(script, ...args) {
  const runtime = script.includes("build_npm") ? ["deno", "run", "-A", WITHOUT_JSR] : ["bun"];
  const [command, ...flags] = [...runtime, script, ...args];
  const { status, stderr } = spawnSync(command, flags, {
    cwd: root,
    encoding: "utf8",
  });
  return `${status} ${stderr}`;
}

describe("the scripts", () => {
  const commands = [
    ...Object.values(JSON.parse(readText("package.json")).scripts),
    ...Object.values(JSON.parse(readText("deno.json")).tasks),
  ];
  for (
    const script of new Set(
      commands.join(" ").match(/\b(scripts|bench)\/\S+\.(ts|mjs)/g),
    )
  ) {
    it(`${script} names a bad flag in one line`, () => {
      assertMatch(
        refusal(script, "--nonsense"),
        /^2 Cannot .*"--nonsense".*\n$/,
      );
    });
  }

  it("name a missing or needless value, and a word that means nothing", () => {
    const tests = (...args) => refusal("scripts/test/main.ts", ...args);
    assertEquals(tests("--only"), "2 Cannot run tests: --only needs a value\n");
    assertEquals(
      tests("--only", "--jsr"),
      "2 Cannot run tests: --only needs a value\n",
    );
    assertEquals(
      tests("--jsr=no"),
      "2 Cannot run tests: --jsr takes no value\n",
    );
    assertEquals(
      tests("reslut/"),
      '2 Cannot run tests: no file is at "reslut/"\n',
    );
    assertMatch(
      tests("--only=bnu"),
      /^2 Cannot run tests: no suite is named "bnu" \(suites: /,
    );
    assertEquals(
      refusal("scripts/docs/main.ts", "all"),
      '2 Cannot build the reference: it takes no arguments, got "all"\n',
    );
  });
});

describe("deno task test, in a module's folder", () => {
  it("runs that module's tests, types and examples", () => {
    const output = run(join(root, "sentinel"), "deno", "task", "test");
    assertEquals(output.match(/^- \w+(?= \(\d+ passed, 0 failed\))/gm), [
      "- types",
      "- deno",
      "- docs",
    ]);
  });

  it("is the same task in every module", () => {
    const task = (module) => JSON.parse(readText(`${module}/deno.json`)).tasks.test;
    for (const module of moduleNames()) {
      assertEquals(
        task(module),
        task("sentinel").replace("sentinel/", `${module}/`),
      );
    }
  });
});
