import { assertEquals, assertStringIncludes } from "@std/assert";
import { existsSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { filesUnder, readText, root } from "../scripts/_repo.ts";
import { inTempFolder, runScript } from "./support/runtime.ts";

const readme = readText("README.md");
const [result, order] = [...readme.matchAll(/```ts\n(.*?)```\s+```text\n(.*?)```/gs)]
  .map(([, program, output]) => ({ program, output }));

const printedBy = (program) =>
  inTempFolder(async (folder) => {
    const path = join(folder, "program.mts");
    writeFileSync(path, program.replace("@trackside/std", pathToFileURL(join(root, "mod.ts"))));
    return (await runScript(path)).stdout;
  });

describe("the manual", () => {
  it("the README's first program prints what the README says", async () => {
    assertEquals(await printedBy(result.program), result.output);
  });

  it("the README's order prints what the README says, and draws its diagram", async () => {
    const [, diagram] = /```mermaid\n(.*?)```/s.exec(readme);
    assertEquals(
      await printedBy(`${order.program}console.log(order.toMermaid());`),
      order.output + diagram,
    );
  });

  it("the README links every page of the docs", () => {
    for (const page of filesUnder().filter((path) => /^docs\/[^/]+\.md$/.test(path))) {
      assertStringIncludes(readme, `](${page})`);
    }
  });

  it("every link leads to a file", () => {
    const broken = filesUnder().filter((path) => path.endsWith(".md")).flatMap((page) =>
      [...readText(page).replace(/```.*?```|`.*?`/gs, "").matchAll(/\]\((?!https?:)([^)#]+)/g)]
        .filter(([, target]) => !existsSync(join(root, dirname(page), target)))
        .map(([, target]) => `${page}: ${target}`)
    );
    assertEquals(broken, []);
  });
});
