import { assert, assertEquals, assertMatch } from "@std/assert";
import { spawnSync } from "node:child_process";
import { join, relative } from "node:path";
import process from "node:process";
import { describe, it } from "node:test";
import { fileURLToPath } from "node:url";
import { allPackages, entriesOf, modulePackages } from "../../scripts/_packages.ts";
import { root } from "../../scripts/_repo.ts";

/** What Deno printed, once it has succeeded. It reports on stderr. */
function deno(cwd, ...args) {
  const env = { ...process.env, NO_COLOR: "1" };
  const { status, stderr } = spawnSync("deno", args, {
    cwd,
    env,
    encoding: "utf8",
  });
  assertEquals(status, 0, stderr);
  return stderr;
}

describe("JSR", () => {
  for (const pkg of allPackages()) {
    it(`${pkg.name} passes a dry run, with no tests or scripts in it`, () => {
      // The next test checks the modules' types, in one start of Deno's compiler and not seven.
      const flags = ["--dry-run", "--allow-dirty", ...pkg.folder === "." ? [] : ["--no-check"]];
      const output = deno(join(root, pkg.folder), "publish", ...flags);
      const files = [...output.matchAll(/^ +(file:\S+)/gm)]
        .map(([, url]) => relative(root, fileURLToPath(url)));
      for (const file of Object.values(pkg.exports)) {
        assert(files.includes(join(pkg.folder, file)), file);
      }
      assertEquals(
        files.filter((path) => /_test\.|testdata|^(scripts|tests|examples|bench)\//.test(path)),
        [],
      );
    });
  }

  it("the modules compile with Deno's own settings, as each is published", () => {
    const files = modulePackages().flatMap(entriesOf).map(({ file }) => file);
    deno(root, "check", "--no-config", "--no-lock", ...files);
  });

  for (const pkg of allPackages()) {
    it(`${pkg.name} passes \`deno doc --lint\` without a warning`, () => {
      const files = entriesOf(pkg).map(({ file }) => file);
      assertMatch(
        deno(root, "doc", "--lint", ...files),
        /^Checked \d+ files?\n$/,
      );
    });
  }
});
