// What `model_test.ts` does for order and failures, this does for time, on a virtual clock.
import { assert, assertEquals, assertInstanceOf } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "node:test";
import { lane, LaneError, rateLimiter } from "../mod.ts";
import { drain } from "../testdata/helpers.ts";
import { onVirtualClock } from "../testdata/virtual_clock.ts";

const TIMEOUT = 40;
const SLOW = 100;
/** How long work takes to end once its signal has aborted. */
const WIND_DOWN = 5;

const sometimes = (arbitrary) => fc.oneof(fc.constant(undefined), arbitrary);
const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, arbitrary);
const divisor = fc.integer({ min: 3, max: 9 });

const chains = fc.array(
  fc.record({
    copies: fc.constantFrom(undefined, undefined, 0, 2),
    slowEvery: sometimes(divisor),
    failEvery: rarely(divisor),
    timeout: sometimes(fc.constant(TIMEOUT)),
    terminateOnError: fc.boolean(),
    batch: sometimes(fc.constantFrom(2, 3, Infinity)),
    maxWait: sometimes(fc.constantFrom(0, 4, 60)),
    concurrency: sometimes(fc.constantFrom(2, 3)),
    retry: rarely(fc.constant({ attempts: 2, delay: 3 })),
    limited: rarely(fc.constant(true)),
    audited: rarely(fc.constantFrom({ batch: 50 }, { batch: 1, concurrency: 4 })),
    goto: sometimes(fc.constantFrom("return", "yield")),
  }).map((spec) => spec.batch ? spec : { ...spec, maxWait: undefined }),
  { minLength: 1, maxLength: 3 },
);

const number = (item) => Array.isArray(item) ? item.reduce((a, b) => a * 3 + b, 1) % 1009 : item;
const hits = (n, every) => every !== undefined && n % every === 0;
const outputsOf = ({ copies = 1 }, n) => Array.from({ length: copies }, (_, i) => n * 7 + i + 1);

/** Runs the chain one whole array at a time. Where `maxWait` cut a batch is taken from the run. */
function model(chain, inputs, batchSizes) {
  let items = inputs;
  let failure;
  const tolerated = [];
  chain.forEach((spec, index) => {
    const left = [...items];
    const sizes = spec.maxWait === undefined ? [] : [...batchSizes[index]];
    items = [];
    while (left.length > 0) {
      const item = spec.batch ? left.splice(0, sizes.shift() ?? spec.batch) : left.shift();
      const n = number(item);
      const timesOut = spec.timeout && hits(n, spec.slowEvery);
      if (!timesOut && !hits(n, spec.failEvery)) {
        items.push(...outputsOf(spec, n));
        continue;
      }
      const culprit = `${spec.goto && !timesOut ? "target" : "lane"}${index}`;
      const text = `${culprit} ${item} ${timesOut ? "TimeoutError" : "RangeError"}`;
      if (spec.terminateOnError) return failure = text;
      tolerated.push(text);
    }
  });
  return { items, failure, tolerated };
}

function build(spec, index, clock, seen) {
  const { timeout, terminateOnError, batch, maxWait, concurrency, retry } = spec;
  async function once(item, { signal }) {
    const n = number(item);
    seen.lastCall = clock.now;
    seen.inFlight++;
    try {
      await clock.sleep(hits(n, spec.slowEvery) ? SLOW : n % 7, signal);
    } catch (reason) {
      await clock.sleep(WIND_DOWN);
      throw reason;
    } finally {
      seen.inFlight--;
    }
    if (hits(n, spec.failEvery)) throw new RangeError("planned");
    return outputsOf(spec, n)[0];
  }
  async function* several(item, context) {
    await once(item, context);
    yield* outputsOf(spec, number(item));
  }
  const work = spec.copies === undefined ? once : several;
  const target = lane({ name: `target${index}`, process: work });
  const process = {
    return: (item, { goto }) => goto(target, item),
    async *yield(item, { goto }) {
      yield* goto(target, item);
    },
  }[spec.goto] ?? work;
  const batches = new Set();
  seen.batchSizes[index] = [];
  const main = lane({
    ...{ name: `lane${index}`, timeout, terminateOnError, batch, maxWait, concurrency, retry },
    rateLimit: spec.limited && rateLimiter({ limit: 2, per: 30 }),
    process: (item, context) => {
      if (!batches.has(item)) seen.batchSizes[index].push(item.length);
      batches.add(item);
      return process(item, context);
    },
    dispose: () => void seen.atDispose.push(seen.inFlight),
  });
  if (!spec.audited) return main;
  const audit = { saved: [], passed: [] };
  seen.audits.push(audit);
  const save = (items, { signal }) =>
    clock.sleep(20, signal).then(() => audit.saved.push(...items));
  const branch = lane({ ...spec.audited, isolated: true, process: save });
  return main.pipe(branch, lane((item) => (audit.passed.push(item), item)));
}

const describeError = ({ lane, item, cause }) => `${lane} ${item} ${cause.name}`;

async function agrees(clock, chain, inputs, { abortAt, limit, pause }) {
  const seen = { inFlight: 0, lastCall: 0, batchSizes: [], atDispose: [], audits: [] };
  const [first, ...rest] = chain.map((spec, index) => build(spec, index, clock, seen));
  const controller = new AbortController();
  const timer = abortAt && setTimeout(() => controller.abort("enough"), abortAt);
  let sourceOpen = false;
  async function* source() {
    try {
      sourceOpen = true;
      for (const n of inputs) yield await clock.sleep(n % 9).then(() => n);
    } finally {
      sourceOpen = false;
    }
  }
  const heard = [];
  const onError = (error) => heard.push(describeError(error));
  const items = [];
  let thrown;
  try {
    const run = first.pipe(...rest).run(source(), { signal: controller.signal, onError });
    for await (const item of run) {
      if (items.push(item) === limit) break;
      if (pause) await clock.sleep(pause);
    }
  } catch (error) {
    thrown = error;
  }
  clearTimeout(timer);

  const expected = model(chain, inputs, seen.batchSizes);
  if (thrown === "enough") {
    assertEquals(items, expected.items.slice(0, items.length));
    assert(seen.lastCall < abortAt, "a call began after the abort");
    assert(clock.now <= abortAt + Math.max(10, pause ?? 0), "the abort was slow to end the run");
  } else if (limit <= expected.items.length) {
    assertEquals([items, thrown], [expected.items.slice(0, limit), undefined]);
  } else {
    assertEquals(items, expected.items);
    if (thrown) assertInstanceOf(thrown, LaneError);
    assertEquals(thrown && describeError(thrown), expected.failure);
    if (!thrown) assertEquals(heard.sort(), expected.tolerated.sort());
    // An abort may still cut a branch short after a failure.
    for (const { saved, passed } of controller.signal.aborted ? [] : seen.audits) {
      assertEquals(saved.slice(0, passed.length), passed);
    }
  }
  chain.forEach(({ batch }, index) => {
    if (batch) assert(seen.batchSizes[index].every((size) => size >= 1 && size <= batch));
  });
  assertEquals([seen.atDispose, sourceOpen], [chain.map(() => 0), false]);
}

/** When each batch goes on, and with what, if items come at these times. */
function batchesOf(times, batch, maxWait) {
  const batches = [];
  for (const left = [...times]; left.length > 0;) {
    const due = left[0] + maxWait;
    const taken = left.splice(0, Math.min(batch, left.filter((time) => time < due).length));
    const early = taken.length === batch || left.length === 0;
    batches.push([early ? taken.at(-1) : due, taken]);
  }
  return batches;
}

const seeded = { seed: 20260102, numRuns: 500 };

describe("on a virtual clock", () => {
  it("a random chain with timeout, maxWait, goto and an abort agrees with an array model", () => {
    const inputs = fc.array(fc.nat(100), { maxLength: 10, size: "max" });
    const consumer = fc.record({
      // Half a millisecond keeps it apart from every other timer.
      abortAt: rarely(fc.nat(150).map((time) => time + 0.5)),
      limit: rarely(fc.integer({ min: 1, max: 6 })),
      pause: rarely(fc.constantFrom(1, 2 * TIMEOUT)),
    });
    const holds = (...all) => onVirtualClock((clock) => agrees(clock, ...all));
    return fc.assert(fc.asyncProperty(chains, inputs, consumer, holds), seeded);
  });

  it("a batch goes on when it is full, or maxWait after its first item", () => {
    const holds = (gaps, batch, maxWait) =>
      onVirtualClock(async (clock) => {
        const times = [];
        async function* source() {
          for (const gap of gaps) {
            await clock.sleep(gap);
            times.push(clock.now);
            yield clock.now;
          }
        }
        const stamp = lane({ batch, maxWait, process: (items) => [clock.now, items] });
        const { items } = await drain(stamp.run(source()));
        assertEquals([items, times.length], [batchesOf(times, batch, maxWait), gaps.length]);
      });
    const gaps = fc.array(fc.nat(8), { maxLength: 12, size: "max" });
    const maxWait = fc.nat(12).map((time) => time + 0.5);
    const property = fc.asyncProperty(gaps, fc.integer({ min: 1, max: 4 }), maxWait, holds);
    return fc.assert(property, { ...seeded, numRuns: 100 });
  });
});
