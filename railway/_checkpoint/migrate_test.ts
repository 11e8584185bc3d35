import { assertEquals, assertStringIncludes } from "@std/assert";
import { describe, it } from "node:test";
import { fail, memoryStore, railway } from "../mod.ts";
import { errorOf, hang, throwing, valueOf } from "../testdata/support.ts";

const down = () => fail("down");
const textOf = async (track, options) => JSON.stringify((await track.run({}, options)).checkpoint);
const next = (migrate) => railway("r", { version: 2, migrate });
const pay = (value) => ({ ...value, receipt: 7 });
const paid = railway("r").phase("pay", pay, { undo: Number });

describe("migrate, for a run with work to undo", () => {
  it("gets what has finished, and may replace it", async () => {
    const text = await textOf(
      paid.each("ship", () => ["a", "b"], String, { undo: Number })
        .phase("mail", down, { undoOnFailure: false }),
    );
    const seen = [];
    const undo = (output) => void seen.push(output);
    const outcome = await next(({ phase, value, finished }) => {
      seen.push(finished);
      const [first, second] = finished;
      return { phase, value, finished: [{ ...first, phase: "charge", output: 70 }, second] };
    }).phase("charge", pay, { undo }).each("ship", () => ["a", "b"], String, { undo })
      .phase("mail", down).resume(text);
    assertEquals(outcome.undone, ["ship/1", "ship/0", "charge"]);
    assertEquals(seen, [
      [
        { phase: "pay", input: {}, output: { receipt: 7 } },
        { phase: "ship", input: { receipt: 7 }, output: ["a", "b"] },
      ],
      "b",
      "a",
      70,
    ]);
  });

  it("gets an empty list from a railway that has no undo, and may store its argument", async () => {
    const text = await textOf(railway("r").phase("mail", down));
    const outcome = await next((old) => ({ phase: "mail", value: [old, old.finished] }))
      .phase("mail", () => {}).resume(text, { store: memoryStore(), id: "x" });
    assertEquals(valueOf(outcome), [{ version: 1, phase: "mail", value: {} }, []]);
  });

  it("is refused if it gives what is no list of entries", async () => {
    const text = await textOf(paid.phase("mail", down, { undoOnFailure: false }));
    for (const finished of [1, [null], [{ phase: "pay" }]]) {
      const outcome = await next((old) => ({ ...old, finished })).phase("mail", down).resume(text);
      assertStringIncludes(errorOf(outcome, "bad-checkpoint").message, "and migrate gave ");
    }
  });

  it("carries a fan-out's items over to its new name", async () => {
    const text = await textOf(
      railway("r").each("a", () => [1, 2], (n) => n === 1 ? "old" : down()),
    );
    const renamed = next(({ value }) => ({ phase: "b", value })).each(
      "b",
      () => [1, 2],
      () => "new",
    );
    assertEquals(valueOf(await renamed.resume(text)), { b: ["old", "new"] });
  });
});

describe("a saved entry, fan-out or wait that matches no phase", () => {
  it("refuses the record", async () => {
    const aborted = () => ({ signal: AbortSignal.timeout(1), messages: {} });
    const changed = next((old) => old).phase("a", throwing("ran"));
    for (
      const [text, problem] of [
        [await textOf(paid.phase("a", down, { undoOnFailure: false })), 'the finished phase "pay"'],
        [await textOf(railway("r").each("a", () => [1, 0], (n) => n || down())), 'the fan-out "a"'],
        [await textOf(railway("r").sleep("a", 9e9), aborted()), 'the sleep "a"'],
        [
          await textOf(railway("r").waitFor("a", { timeout: 9e9 }), {
            ...aborted(),
            messages: { a: hang() },
          }),
          'the waitFor "a"',
        ],
      ]
    ) {
      const { message } = errorOf(await changed.resume(text), "unknown-phase");
      assertStringIncludes(message, `${problem}, which matches no phase`);
    }
  });
});

describe("a record from before a phase had its undo", () => {
  it("stays failed and names the phase, until migrate gives its output", async () => {
    const options = { store: memoryStore(), id: "x" };
    await railway("r").phase("pay", pay).phase("mail", down).run({}, options);
    const text = await options.store.load("x");
    const undoable = (migrate) =>
      next(migrate).phase("pay", pay, { undo: Number }).phase("mail", down);
    const outcome = await undoable((old) => old).run({}, options);
    assertEquals([outcome.error, outcome.undone, outcome.checkpoint.phase], [
      "down",
      undefined,
      "mail",
    ]);
    assertStringIncludes(outcome.report(), 'Cannot undo phase "pay" of railway "r"');

    const mend = ({ phase, value, finished }) => ({
      phase,
      value,
      finished: [...finished, { phase: "pay", input: {}, output: value }],
    });
    assertEquals((await undoable(mend).resume(text)).undone, ["pay"]);
  });
});

describe("a codec", () => {
  it("sees whole values only, those kept for undo included", async () => {
    const seen = [];
    const codec = {
      encode: ({ url, ...rest }) => ({ ...rest, href: url.href }),
      decode: ({ href, ...rest }) => ({ ...rest, url: new URL(href) }),
    };
    const undo = (output, { input }) => void seen.push(output.url?.href ?? output, input.url.href);
    const track = railway("r", { codec })
      .phase("a", () => ({ url: new URL("file:///b") }), { undo })
      .each("b", () => [1], Number, { undo })
      .phase("c", down, { undoOnFailure: false });
    const options = { store: memoryStore(), id: "x" };
    await track.run({ url: new URL("file:///a") }, options);
    await track.undo(undefined, options);
    assertEquals(seen, [1, "file:///b", "file:///b", "file:///a"]);
  });
});
