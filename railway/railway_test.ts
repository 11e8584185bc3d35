import {
  assert,
  assertEquals,
  assertNotEquals,
  assertStrictEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import fc from "fast-check";
import { describe, it } from "node:test";
import { inspect } from "node:util";
import * as v from "valibot";
import { z } from "zod";
import { assertEqualEverywhere, assertUnequalEverywhere } from "../tests/support/matchers.ts";
import { fail, memoryStore, railway, railwayOf, stop } from "./mod.ts";
import { errorOf, failed, throwing, valueOf } from "./testdata/support.ts";

const track = railway("track");
const arithmetic = railway("arithmetic")
  .phase("add", (n) => n + 1)
  .phase("double", (n) => Promise.resolve(n * 2))
  .phase("print", (n) => `=${n}`);

describe("phase()", () => {
  it("feeds each phase's value to the next", async () => {
    const outcome = await arithmetic.run(1);
    assertEquals(
      { ...outcome, duration: 0 },
      {
        status: "completed",
        ok: true,
        value: "=4",
        railway: "arithmetic",
        phase: "print",
        duration: 0,
      },
    );
    assert(outcome.duration >= 0);
  });

  it("leaves the railway that it was called on as it was", () => {
    const base = track.phase("a", () => 1);
    assertEquals(base.phase("b", () => 2).phases, ["a", "b"]);
    assertEquals(base.phase("c", () => 3).phases, ["a", "c"]);
    base.phases.push("d");
    assertEquals(base.phases, ["a"]);
  });

  it("passes the very same input on when a phase returns nothing", async () => {
    const input = { seen: 0 };
    const counting = track.phase("a", (o) => void o.seen++).phase("b", () => Promise.resolve());
    assertStrictEquals(valueOf(await counting.run(input)), input);
    assertEquals(input, { seen: 1 });
  });

  it("takes falsy values and anything with an ok field as data", async () => {
    const lookalikes = [
      { ok: false, error: "x" },
      { "~kind": "result", ok: false },
      new Response(null, { status: 500 }),
      new Error("held"),
    ];
    for (const data of [null, 0, "", false, NaN, ...lookalikes]) {
      assertStrictEquals(valueOf(await track.phase("a", () => data).run("input")), data);
    }
  });

  it("ends early, as a success, at stop()", async () => {
    for (const [request, value] of [[stop("enough"), "enough"], [stop(), undefined]]) {
      const outcome = await track.phase("a", () => request).phase("b", throwing("ran")).run(1);
      assertEquals(
        [outcome.status, outcome.ok, outcome.value, outcome.phase],
        ["stopped", true, value, "a"],
      );
    }
  });

  it("fails with exactly the error given to fail()", async () => {
    for (const error of ["declined", undefined, new Error("x")]) {
      const outcome = failed(
        await track.phase("a", () => fail(error)).phase("b", throwing("ran")).run(1),
      );
      assertStrictEquals(outcome.error, error);
      assertEquals([outcome.ok, outcome.history, outcome.phase], [false, [error], "a"]);
    }
  });

  it("turns a throw or a rejection of any value into a cause", async () => {
    const revoked = Proxy.revocable({}, {});
    revoked.revoke();
    for (
      const thrown of [
        new Error("boom"),
        undefined,
        Symbol("s"),
        Object.create(null),
        revoked.proxy,
      ]
    ) {
      for (const f of [throwing(thrown), () => Promise.reject(thrown)]) {
        const error = errorOf(await track.phase("a", f).run(), "threw");
        assert(Object.hasOwn(error, "cause") && error.cause === thrown);
        assertEquals(error.phase, "a");
      }
    }
  });

  it("follows an inner railway's outcome", async () => {
    const around = (f, options) => {
      const inner = railway("inner").phase("i", f, options);
      return track.phase("a", (n) => inner.run(n)).phase("b", (n) => n * 10).run(1);
    };
    assertEquals(valueOf(await around((n) => n + 1)), 20);
    const stopped = await around(() => stop("enough"));
    assertEquals([stopped.status, stopped.value, stopped.phase], ["stopped", "enough", "a"]);
    const broken = failed(
      await around((_, { attempt }) => fail(attempt), { retry: { attempts: 2 } }),
    );
    assertEquals([broken.error, broken.history, broken.checkpoint.railway], [2, [2, 1], "track"]);
  });

  it("gives every phase of a run one id, and each run its own", async () => {
    const seen = [];
    const note = (_, { signal, attempt, phase, runId }) =>
      void seen.push([signal.aborted, attempt, phase, runId]);
    const noting = track.phase("a", note).phase("b", note);
    await noting.run(0, { id: "given" });
    assertEquals(seen.splice(0), [[false, 1, "a", "given"], [false, 1, "b", "given"]]);
    await noting.run();
    await noting.run();
    assertEquals(seen[0][3], seen[1][3]);
    assertNotEquals(seen[0][3], seen[2][3]);
  });

  it("runs thousands of phases, and none", async () => {
    let long = track;
    for (let i = 0; i < 3000; i++) long = long.phase(`p${i}`, (n) => n + 1);
    assertEquals([valueOf(await long.run(0)), valueOf(long.runSync(0))], [3000, 3000]);
    assertEquals(valueOf(await track.run("same")), "same");
  });
});

describe("misuse", () => {
  const add = (options) => () => track.phase("a", () => {}, options);
  const cases = [
    [
      () => track.phase("a", Number).phase("a", Number),
      TypeError,
      'Cannot add phase "a" to railway "track": it already has a phase with that name',
    ],
    [() => railway(""), TypeError, 'name must be a string that is not empty, got ""'],
    [
      () => railway("r", { schema: {} }),
      TypeError,
      "schema must be a Standard Schema, got an object",
    ],
    [() => railway("r", { version: NaN }), RangeError, "version must be a finite number, got NaN"],
    [() => railway("r", { migrate: 1 }), TypeError, "migrate must be a function, got 1"],
    [
      () => railway("r", { codec: JSON }),
      TypeError,
      "codec must be an object with encode(), decode()",
    ],
    [
      () => track.phase(Number),
      TypeError,
      "name must be a string that is not empty, got a function",
    ],
    [() => track.phase("a"), TypeError, "f must be a function, got undefined"],
    [add({ when: true }), TypeError, "when must be a function, got true"],
    [add({ timeout: 0 }), RangeError, "timeout must be a number above 0, got 0"],
    [add({ timeout: "5" }), TypeError, 'timeout must be a number above 0, got "5"'],
    [add({ retry: 3 }), TypeError, "retry must be an object, got 3"],
    [
      add({ retry: { attempts: 0 } }),
      RangeError,
      "retry.attempts must be a whole number, 1 or more, got 0",
    ],
    [add({ retry: { attempts: 1.5 } }), RangeError, "got 1.5"],
    [
      add({ retry: { attempts: 2, delay: -1 } }),
      RangeError,
      "retry.delay must be a finite number, 0 or more, got -1",
    ],
    [
      () => track.run(0, { store: memoryStore() }),
      TypeError,
      "with a store: id must be a string, got undefined",
    ],
    [
      () => track.run(0, { store: {}, id: "a" }),
      TypeError,
      "store must be an object with load(), save()",
    ],
    [
      () => track.run(0, { signal: new AbortController() }),
      TypeError,
      "signal must be an AbortSignal, got an instance of AbortController",
    ],
    [() => railwayOf(Number, "x"), TypeError, 'step 2 must be a function, got "x"'],
  ];
  for (const [misuse, type, message] of cases) {
    it(`throws at once: ${message}`, () => void assertThrows(misuse, type, message));
  }
});

describe("until and runFrom()", () => {
  it("run only the phases between them", async () => {
    const early = await arithmetic.run(1, { until: "double" });
    assertEquals([valueOf(early), early.phase], [4, "double"]);
    assertEquals(valueOf(await arithmetic.runFrom("double", 5)), "=10");
    assertEquals(valueOf(await arithmetic.runFrom("double", 5, { until: "double" })), 10);
    assertEquals(valueOf(arithmetic.runSync(1, { until: "add" })), 2);
  });

  it("fail before any phase at a name that is not there", async () => {
    const guarded = track.phase("a", throwing("ran")).phase("b", throwing("ran"));
    for (
      const outcome of [
        await guarded.run(1, { until: "c" }),
        await guarded.runFrom("c", 1),
        guarded.runSync(1, { until: "c" }),
      ]
    ) {
      assertEquals(
        errorOf(outcome, "unknown-phase").message,
        'Cannot run railway "track": no phase is named "c" (phases: "a", "b")',
      );
      assertEquals([outcome.phase, outcome.checkpoint], [undefined, undefined]);
    }
  });

  it("refuse to stop at a phase that lies behind", async () => {
    const outcome = await arithmetic.runFrom("print", 1, { until: "add" });
    assertStringIncludes(
      errorOf(outcome, "unknown-phase").message,
      'until names "add", but the run is already at "print"',
    );
  });
});

describe("runSync()", () => {
  it("throws at whatever it would have to wait for, and leaves no rejection behind", () => {
    const rejecting = { "~standard": { validate: () => Promise.reject(new Error("late")) } };
    const reject = () => Promise.reject(new Error("late"));
    for (
      const [waiting, problem] of [
        [railway("r", { schema: rejecting }), "its schema gave a promise"],
        [
          railway("r", { schema: z.number().refine(() => Promise.resolve(true)) }),
          "its schema gave a promise",
        ],
        [track.phase("a", Number, { schema: rejecting }), 'phase "a" or its schema gave a promise'],
        [track.phase("a", reject), 'phase "a" gave a promise'],
        [track.phase("a", reject, { retry: { attempts: 2 } }), 'phase "a" gave a promise'],
        [track.phase("a", Number, { timeout: 5 }), 'phase "a" has a timeout'],
        [
          track.phase("a", Number, { retry: { attempts: 2, delay: 0 } }),
          'phase "a" has a retry delay',
        ],
      ]
    ) assertThrows(() => waiting.runSync(1), TypeError, problem);
  });
});

describe("every way to run", () => {
  it("agrees with a plain loop", async () => {
    const step = fc.record({
      does: fc.constantFrom("add", "add", "nothing", "stop", "fail", "throw"),
      flakes: fc.nat(2),
      attempts: fc.option(fc.integer({ min: 1, max: 3 }), { nil: undefined }),
      skipped: fc.option(fc.boolean(), { nil: undefined }),
    });
    const model = (steps) => {
      let value = 0;
      const history = [];
      for (const [i, { does, flakes, attempts = 1, skipped }] of steps.entries()) {
        if (skipped) continue;
        const failures = does === "fail" || does === "throw"
          ? attempts
          : Math.min(flakes, attempts);
        for (let n = 1; n <= failures; n++) history.unshift(`${i}.${n}`);
        if (failures === attempts) return ["failed", history, `p${i}`, value];
        if (does === "stop") return ["stopped", -value - 1];
        if (does === "add") value = value * 2 + i;
      }
      return ["completed", value];
    };
    const build = (steps, wrap) =>
      steps.reduce(
        (built, { does, flakes, attempts, skipped }, i) =>
          built.phase(
            `p${i}`,
            wrap((value, { attempt }) => {
              if (does === "throw") throw `${i}.${attempt}`;
              if (does === "fail" || attempt <= flakes) return fail(`${i}.${attempt}`);
              return { add: value * 2 + i, stop: stop(-value - 1) }[does];
            }),
            {
              retry: attempts && { attempts },
              when: skipped === undefined ? undefined : () => !skipped,
            },
          ),
        track,
      );
    const summary = ({ ok, status, value, history, checkpoint }) =>
      ok ? [status, value] : [
        status,
        history.map((entry) => entry.cause ?? entry),
        checkpoint.phase,
        checkpoint.value,
      ];

    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 6 }), async (steps) => {
        const sync = build(steps, (f) => f);
        const async = build(steps, (f) => (...args) => Promise.resolve().then(() => f(...args)));
        const watched = { onEvent() {}, signal: new AbortController().signal };
        for (
          const outcome of [
            sync.runSync(0),
            await sync.run(0),
            await async.run(0),
            await async.run(0, watched),
            await async.run(0, { store: memoryStore(), id: "x" }),
          ]
        ) {
          assertEquals(summary(outcome), model(steps));
        }
      }),
      { seed: 11, numRuns: 300 },
    );
  });
});

describe("schemas", () => {
  const schemas = {
    Zod: z.object({
      id: z.string().transform(Number),
      lines: z.array(z.object({ "unit price": z.number() })),
    }),
    Valibot: v.object({
      id: v.pipe(v.string(), v.transform(Number)),
      lines: v.array(v.object({ "unit price": v.number() })),
    }),
  };
  for (const [library, schema] of Object.entries(schemas)) {
    const orders = railway("orders", { schema }).phase("read", ({ id }) => id);

    it(`hand ${library}'s output to the first phase`, async () => {
      assertEquals(valueOf(await orders.run({ id: "7", lines: [] })), 7);
      assertEquals(valueOf(orders.runSync({ id: "7", lines: [] })), 7);
      assertEquals(valueOf(await orders.runFrom("read", { id: 8 })), 8);
    });

    it(`list each of ${library}'s issues with its path, and run no phase`, async () => {
      const outcome = await orders.run({ id: 7, lines: [{ "unit price": "1" }] });
      const error = errorOf(outcome, "invalid-input");
      assertEquals(error.issues.map((issue) => issue.path), [["id"], ["lines", 0, "unit price"]]);
      const [first, second] = error.issues.map((issue) => issue.message);
      assertEquals(
        error.message,
        `Cannot run railway "orders": the input is invalid (id: ${first}; lines[0]["unit price"]: ${second})`,
      );
      assertEquals([outcome.phase, outcome.checkpoint], [undefined, undefined]);
    });
  }

  it("may be async, and may throw", async () => {
    const positive = railway("r", { schema: z.number().refine((n) => Promise.resolve(n > 0)) });
    assertEquals(valueOf(await positive.run(1)), 1);
    errorOf(await positive.run(0), "invalid-input");
    const broken = railway("r", { schema: v.pipe(v.number(), v.transform(throwing("bug"))) });
    assertEquals(errorOf(await broken.run(1), "threw").cause, "bug");
  });

  it("check a phase's input without changing it, and without retries", async () => {
    const checked = track.phase("a", (o) => o, {
      schema: z.object({ id: z.number() }),
      retry: { attempts: 3 },
    });
    const input = { id: 1, extra: true };
    assertStrictEquals(valueOf(await checked.run(input)), input);
    const outcome = await checked.run({ id: "1" });
    assertEquals(errorOf(outcome, "invalid-input").phase, "a");
    assertEquals([outcome.history.length, outcome.checkpoint.phase], [1, "a"]);
  });
});

describe("a railway as a value", () => {
  it("prints its phases, and is equal only to one with the same", () => {
    assertEquals(String(arithmetic), 'Railway("arithmetic": "add" -> "double" -> "print")');
    assertEquals(inspect(track), 'Railway("track": no phases)');
    assertEqualEverywhere(track.phase("a", Number), railway("track").phase("a", Number));
    assertUnequalEverywhere(track.phase("a", Number), track.phase("a", String));
  });

  it("draws itself with names that stay text", () => {
    const drawn = railway("a\nb")
      .phase('x"] --> <b>#`', Number, { when: Boolean })
      .phase("end é", Number, { retry: { attempts: 2 } });
    assertEquals(drawn.toMermaid().split("\n"), [
      "flowchart LR",
      '  start(["a#10;b"]) --> p0',
      '  p0["x#34;#93; --#62; #60;b#62;#35;#96;"] --> p1',
      "  p0 -. skip .-> p1",
      '  p1["end é"] --> done',
      "  p1 -. retry .-> p1",
      '  done(["completed"])',
    ]);
  });
});
