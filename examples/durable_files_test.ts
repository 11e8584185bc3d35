import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { readdir, truncate } from "node:fs/promises";
import { it } from "node:test";
import { inTempFolder, runScript } from "../tests/support/runtime.ts";

const run = (...args) => runScript(new URL("durable_files.ts", import.meta.url), args);

it("the file store example goes on after a crash, and then runs nothing", () =>
  inTempFolder(async (folder) => {
    const args = [folder, "ada@example.com"];
    const trial = "Starting a trial, with the idempotency key sign-up/ada@example.com/start-trial";
    assertEquals(
      (await run(...args, "--crash")).stdout,
      `Created an account for ada@example.com\n${trial}\n`,
    );

    const second = await run(...args);
    const [repeated, mailed, summary] = second.stdout.split("\n");
    assertEquals([second.code, repeated, mailed], [0, trial, "Mailed ada@example.com"]);
    assertMatch(summary, /^ada@example.com has 14 days from \d{4}-/);
    assertEquals((await run(...args)).stdout, `${summary}\n`);

    await truncate(`${folder}/${(await readdir(folder))[0]}`, 20);
    const damaged = await run(...args);
    assertEquals([damaged.code, damaged.stdout], [1, ""]);
    assertStringIncludes(damaged.stderr, "it is cut short or is not JSON");
  }));

it("the file store example finishes an interrupted sign-up before it begins another", () =>
  inTempFolder(async (folder) => {
    await run(folder, "ada@example.com", "--crash");
    const { stdout } = await run(folder, "bob@example.com");
    assertEquals(stdout.match(/^(Created|Mailed).*/gm), [
      "Mailed ada@example.com",
      "Created an account for bob@example.com",
      "Mailed bob@example.com",
    ]);
  }));

it("the file store example needs its arguments", async () => {
  assertEquals(await run(), {
    code: 2,
    stdout: "",
    stderr: "Usage: durable_files.ts <folder> <email> [--crash]\n",
  });
});
