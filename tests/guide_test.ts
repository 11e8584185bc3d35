// Follows docs/guide.md as a reader would. Its programs import each other, so the suite that runs
// each example by itself is told to ignore them, and they are run here.
import { assertEquals } from "@std/assert";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { withService } from "../examples/orders/testdata/service.ts";
import { readText, root } from "../scripts/_repo.ts";
import { runScript, runtime } from "./support/runtime.ts";

const guide = readText("docs/guide.md");
const blocks = [...guide.matchAll(/^```ts.*?\n(.*?)^```\n(?:\n```text\n(.*?)^```)?/gms)]
  .map(([, text, output]) => ({ name: /^\/\/ (\w+\.ts)\n/.exec(text)[1], text, output }));
const trials = blocks.filter(({ name }) => name.startsWith("try_"));

describe("the guide", () => {
  let folder;
  const write = (name, text) => writeFileSync(join(folder, name), text);

  before(() => {
    // In the checkout, so that the programs find Trackside and Zod.
    mkdirSync(join(root, ".scratch"), { recursive: true });
    folder = mkdtempSync(join(root, ".scratch", "guide-"));
    for (const name of ["partners.ts", "server.ts"]) {
      write(name, readText(`examples/orders/${name}`));
    }
    for (const { name, text } of blocks) write(name, text);
  });
  after(() => rmSync(folder, { recursive: true }));

  it("shows the files of the orders example", () => {
    for (const { name, text } of blocks.filter((block) => !trials.includes(block))) {
      assertEquals(text, `// ${name}\n${readText(`examples/orders/${name}`)}`);
    }
  });

  // Node 20 has no node:sqlite, so the other two run the programs, and it runs the tools.
  if (runtime !== "node") {
    return void it("prints what it says at each step", () =>
      withService(folder, async (origin) => {
        assertEquals(trials.length, 7);
        for (const { name, text, output } of trials) {
          write(name, text.replace("http://127.0.0.1:8000", origin));
          const env = { ORDERS_DB: join(folder, "orders.db") };
          const exit = await runScript(join(folder, name), [], env);
          assertEquals(exit, { code: 0, stdout: output, stderr: "" });
        }
      }));
  }

  it("compiles with a dropped Result, which is all that the lint command finds", () => {
    const api = blocks.find(({ name }) => name === "api.ts").text;
    write("api.ts", api.replace("yield* state(id)", "state(id)"));
    const include = [".", join(root, "examples/node_sqlite.d.ts")];
    const config = { extends: join(root, "tsconfig.source.json"), include, exclude: [] };
    write("tsconfig.json", JSON.stringify(config));
    const printedBy = (tool, ...args) => {
      const path = join(root, "node_modules/.bin", tool);
      const { status, stdout, stderr } = spawnSync(path, args, { cwd: folder, encoding: "utf8" });
      return [status, stdout + stderr];
    };

    assertEquals(printedBy("tsc"), [0, ""]);
    const [, finding] = /^\$ bunx trackside-lint\n(.*\n)/m.exec(guide);
    assertEquals(printedBy("bun", join(root, "lint/main.ts")), [1, finding]);
  });
});
