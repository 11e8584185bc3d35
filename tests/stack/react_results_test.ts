import { assertEquals } from "@std/assert";
import { it } from "node:test";
import { runScript } from "../support/runtime.ts";

it("a Result from a React Server Action arrives as data, or fails and names Result.encode", async () => {
  const { stdout } = await runScript(
    new URL("testdata/send_results.mjs", import.meta.url),
    [],
    {
      NODE_OPTIONS: "--conditions=react-server",
      NODE_ENV: "production",
    },
  );
  const refusal = "Cannot iterate a Result: use Result.encode";
  assertEquals(JSON.parse(stdout), {
    ok: refusal,
    err: refusal,
    async: refusal,
    isOk: refusal,
    encoded: { ok: false, error: "taken", history: ["Saving", "taken"] },
    nested: {
      saved: { ok: true, value: 1 },
      all: [{ ok: false, error: "taken" }],
    },
  });
});
