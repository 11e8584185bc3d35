import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { reactive } from "vue";
import { fail, railway } from "../../railway/mod.ts";

describe("a railway's failed outcome in Vue's state", () => {
  const redact = () => "[hidden]";
  const codec = { encode: (value) => [value], decode: ([value]) => value };

  it("reports, and gives the same checkpoint", async () => {
    for (const [options, undo] of [[{}], [{ redact }], [{ codec }, () => fail("bank")]]) {
      const track = railway("r", options)
        .phase("charge", () => new Map([["paid", new Date(5)]]), { undo })
        .phase("ship", () => fail("no van"));
      const outcome = await track.run();
      const state = reactive({ outcome });

      assertEquals(state.outcome.report(), outcome.report());
      assertEquals(JSON.stringify(state.outcome.checkpoint), JSON.stringify(outcome.checkpoint));
      assertEquals((await track.resume(state.outcome.checkpoint)).error, "no van");
    }
  });
});
