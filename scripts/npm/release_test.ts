import { assertEquals, assertThrows } from "@std/assert";
import { basename } from "node:path";
import { describe, it } from "node:test";
import { inTempFolder } from "../../tests/support/runtime.ts";
import { writeFiles } from "../_run.ts";
import { publishMissing } from "./release.ts";

/** Builds `@t/a` and `@t/b`, and gives a release of them to a registry that is a list. */
function setUp(folder, version = "1.0.0", b = {}) {
  for (const [name, fields] of [["a", {}], ["b", b]]) {
    const manifest = JSON.stringify({ version, repository: "r", ...fields });
    writeFiles(folder, { [`${name}/package.json`]: manifest, [`${name}/README.md`]: "" });
  }
  const published = [];
  const npm = {
    ask(_, id) {
      if (published.some(([name]) => id === `@t/${name}@${version}`)) return version;
      throw new Error("npm error code E404");
    },
    publish: (path, ...flags) => published.push([basename(path), ...flags]),
  };
  const packages = ["@t/a", "@t/b"].map((name) => ({ name, version }));
  const release = (changes) => [...publishMissing(folder, packages, { ...npm, ...changes })];
  return { npm, published, release };
}

function fail(message) {
  throw new Error(message);
}

describe("publishMissing()", () => {
  it("ends a release that stopped half way", () =>
    inTempFolder((folder) => {
      const { npm, published, release } = setUp(folder);
      const publish = (...args) => published.length > 0 ? fail("E503") : npm.publish(...args);
      assertThrows(() => release({ publish }), Error, "E503");
      assertEquals(release(), ["@t/a@1.0.0 is published already", "Published @t/b@1.0.0"]);
      assertEquals(published, [["a", "--access=public"], ["b", "--access=public"]]);
    }));

  it("does not take a registry that is down for one without the package", () =>
    inTempFolder((folder) => {
      const { published, release } = setUp(folder);
      assertThrows(() => release({ ask: () => fail("ECONNRESET") }), Error, "ECONNRESET");
      assertEquals(published, []);
    }));

  it("keeps a prerelease off the latest tag", () =>
    inTempFolder((folder) => {
      const { published, release } = setUp(folder, "1.0.0-rc.1");
      release();
      assertEquals(published[0], ["a", "--access=public", "--tag=next"]);
    }));

  it("publishes nothing if one build is old, or names no repository", () =>
    inTempFolder((folder) => {
      const faults = [
        [{ version: "0.9.0" }, "@t/b is not built at 1.0.0"],
        [{ repository: undefined }, "@t/b names no repository"],
      ];
      for (const [fields, message] of faults) {
        const { published, release } = setUp(folder, "1.0.0", fields);
        assertThrows(() => release(), Error, message);
        assertEquals(published, []);
      }
    }));
});
