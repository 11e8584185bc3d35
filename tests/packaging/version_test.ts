import { assertEquals, assertStringIncludes } from "@std/assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { allPackages, readPackage } from "../../scripts/_packages.ts";
import { run, writeFiles } from "../../scripts/_run.ts";
import { inTempFolder } from "../support/runtime.ts";
import { snapshotWithTools } from "./_snapshot.ts";

describe("npm run version", () => {
  it("applies a changeset to every manifest, and leaves them formatted", () =>
    inTempFolder((folder) => {
      const copy = snapshotWithTools(folder);
      // This fits a line of the changeset, but not one of the changelog, where it is indented.
      const note = "A new thing.".padEnd(95, " And more.") + "!";
      writeFiles(copy, {
        ".changeset/try.md": `---\n"@trackside/std": major\n---\n\n${note}\n`,
      });
      run(copy, "npm", "run", "version");

      const next = `${parseInt(readPackage(".").version) + 1}.0.0`;
      const manifests = allPackages().map(({ folder }) => `${folder}/deno.json`);
      for (const path of [...manifests, "package.json", "package-lock.json"]) {
        assertEquals(
          JSON.parse(readFileSync(join(copy, path), "utf8")).version,
          next,
          path,
        );
      }
      assertStringIncludes(
        readFileSync(join(copy, "CHANGELOG.md"), "utf8"),
        "A new thing.",
      );
      run(
        copy,
        "deno",
        "fmt",
        "--check",
        "CHANGELOG.md",
        "package.json",
        ...manifests,
      );
    }));
});
