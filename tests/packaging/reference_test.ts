import { assertEquals, assertStringIncludes } from "@std/assert";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { run } from "../../scripts/_run.ts";
import { inTempFolder } from "../support/runtime.ts";
import { snapshotWithTools } from "./_snapshot.ts";

describe("the API reference", () => {
  it("links every section, and has pages for the functions on namespaces", () =>
    inTempFolder((folder) => {
      const copy = snapshotWithTools(folder);
      run(copy, "tsx", "scripts/docs/main.ts");
      const page = (path) => readFileSync(join(copy, "docs/api", path), "utf8");

      const links = [...page("index.html").matchAll(/<td><a href="(.*?)"/g)]
        .map(([, href]) => href);
      assertStringIncludes(links.join(), "railway/file-store/index.html");
      assertEquals(
        links.filter((href) => !existsSync(join(copy, "docs/api", href))),
        [],
      );
      assertStringIncludes(
        page("result/~/Result.html"),
        "Result-functions/index.html",
      );
      assertStringIncludes(
        page("result/Result-functions/~/fn.html"),
        "import { Result } from &quot;@trackside/std/result&quot;",
      );
    }));
});
