import { assert, assertEquals, assertInstanceOf } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "node:test";
import { lane, LaneError, SKIP } from "../mod.ts";

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 4 }, arbitrary);
const divisor = fc.integer({ min: 2, max: 9 });

const specs = (...kinds) =>
  fc.array(
    fc.record({
      kind: fc.constantFrom(...kinds),
      copies: fc.oneof(fc.nat(2), fc.nat(2), fc.nat(2), fc.constant(18)),
      skipEvery: rarely(divisor),
      failEvery: rarely(divisor),
      terminateEvery: rarely(rarely(divisor)),
      terminateOnError: fc.boolean(),
      batch: rarely(fc.constantFrom(1, 2, 3, Infinity)),
      concurrency: maybe(fc.integer({ min: 1, max: 4 })),
      processAll: rarely(fc.boolean()),
      isolated: rarely(fc.boolean()),
    }).map((spec) => {
      // Where these stop depends on timing, which an array cannot model.
      if (spec.concurrency > 1 || spec.isolated) {
        spec.terminateEvery = undefined;
      }
      if (spec.isolated && (spec.concurrency > 1 || spec.batch)) {
        spec.terminateOnError = false;
      }
      return spec;
    }),
    { minLength: 1, maxLength: 5 },
  ).filter((chain) => chain.filter(({ copies }) => copies > 2).length < 2);

const number = (item) => Array.isArray(item) ? item.reduce((a, b) => a * 3 + b, 1) % 1009 : item;
const hits = (n, every) => every !== undefined && n % every === 0;

/** What one call gives before it ends or throws. */
function outputsOf(spec, n) {
  if (hits(n, spec.skipEvery)) return [];
  if (spec.kind.endsWith("generator")) {
    return Array.from({ length: spec.copies }, (_, index) => (n * 7 + index) % 1009);
  }
  return hits(n, spec.failEvery) ? [] : [(n * 5 + 1) % 1009];
}

function chunks(items, size) {
  const all = [];
  for (let at = 0; at < items.length; at += size) {
    all.push(items.slice(at, at + size));
  }
  return all;
}

/** Runs the chain one whole array at a time. */
function model(chain, inputs) {
  let items = inputs;
  let failure;
  let terminated = false;
  const tolerated = [];
  chain.forEach((spec, index) => {
    const outputs = [];
    for (const item of spec.batch ? chunks(items, spec.batch) : items) {
      const n = number(item);
      if (!spec.isolated) outputs.push(...outputsOf(spec, n));
      if (hits(n, spec.failEvery)) {
        if (spec.terminateOnError) {
          failure = { lane: `lane${index}`, item };
          break;
        }
        tolerated.push(`lane${index} ${item}`);
      }
      if (spec.isolated) outputs.push(...[item].flat());
      if (hits(n, spec.terminateEvery)) {
        terminated = true;
        break;
      }
    }
    items = outputs;
  });
  return { items, failure, terminated, tolerated };
}

async function delay(n) {
  for (let ticks = n * 13 % 7; ticks > 0; ticks--) await null;
}

function build(chain, open) {
  return chain.map((spec, index) => {
    const { kind, terminateOnError, batch, concurrency, processAll, isolated } = spec;
    const name = `lane${index}`;
    let inFlight = 0;
    const check = (n) => {
      if (hits(n, spec.failEvery)) throw new Error("planned");
    };
    const one = (n) => (check(n), outputsOf(spec, n)[0] ?? SKIP);
    const enter = () => {
      open.generators++;
      open.excess += Number(++inFlight > (concurrency ?? 1));
    };
    const leave = () => void (open.generators--, inFlight--);
    const bodies = {
      sync: one,
      async async(n) {
        open.excess += Number(++inFlight > (concurrency ?? 1));
        await delay(n);
        inFlight--;
        return one(n);
      },
      *generator(n) {
        enter();
        try {
          yield* outputsOf(spec, n);
          check(n);
        } finally {
          leave();
        }
      },
      async *"async generator"(n) {
        enter();
        try {
          for (const output of outputsOf(spec, n)) {
            yield delay(output).then(() => output);
          }
          check(n);
        } finally {
          await delay(n);
          leave();
        }
      },
    };
    return lane({
      ...{ name, terminateOnError, batch, concurrency, processAll, isolated },
      init: () => void open.log.push(`init ${name}`),
      dispose: () => void open.log.push(`dispose ${name}`),
      process(item, { terminate }) {
        if (hits(number(item), spec.terminateEvery)) terminate();
        return bodies[kind](number(item));
      },
    });
  });
}

const join = ([first, ...rest]) => first.pipe(...rest);

function source(inputs, open, async) {
  let at = 0;
  const end = () => (open.sourceEnds++, { done: true, value: undefined });
  const next = () => at < inputs.length ? { done: false, value: inputs[at++] } : end();
  if (!async) return { [Symbol.iterator]: () => ({ next, return: end }) };
  const later = () => {
    const result = at < inputs.length ? next() : undefined;
    return result ? delay(at).then(() => result) : Promise.resolve(end());
  };
  return { [Symbol.asyncIterator]: () => ({ next: later, return: () => Promise.resolve(end()) }) };
}

const readers = {
  "for...of"(run, take) {
    for (const item of run) if (take(item)) break;
  },
  async "for await"(run, take) {
    for await (const item of run) if (take(item)) break;
  },
  async "for await, slowly"(run, take) {
    for await (const item of run) {
      if (take(item)) break;
      await delay(item + 1).then(() => delay(item + 2));
    }
  },
};

async function agrees(chain, inputs, limit, reader, asyncSource) {
  const open = { generators: 0, sourceEnds: 0, excess: 0, log: [] };
  const heard = [];
  const run = join(build(chain, open)).run(source(inputs, open, asyncSource), {
    onError: ({ lane, item }) => heard.push(`${lane} ${item}`),
  });
  const items = [];
  let thrown;
  try {
    await readers[reader](run, (item) => items.push(item) === limit);
  } catch (error) {
    assertInstanceOf(error, LaneError);
    thrown = { lane: error.lane, item: error.item };
  }

  const expected = model(chain, inputs);
  const broke = limit <= expected.items.length;
  assertEquals(items, expected.items.slice(0, limit));
  if (broke) assertEquals(thrown, undefined);
  // After a terminate(), a failure further up the input may or may not have been reached.
  else if (!expected.terminated) assertEquals(thrown, expected.failure);
  if (!broke && !expected.terminated && !expected.failure) {
    assertEquals(heard.sort(), expected.tolerated.sort());
    assertEquals(run.stats.lane0.in, inputs.length);
  }

  const names = chain.map((_, index) => `lane${index}`);
  assertEquals(open.log, [
    ...names.map((name) => `init ${name}`),
    ...names.reverse().map((name) => `dispose ${name}`),
  ]);
  assertEquals([open.generators, open.excess], [0, 0]);
  assert(open.sourceEnds >= 1, "the source was left open");
}

const inputs = fc.array(fc.nat(100), { maxLength: 25, size: "max" });
const limit = maybe(fc.integer({ min: 1, max: 20 }));
const seeded = { seed: 20260101, numRuns: 4000 };

describe("a random chain agrees with an array model, and closes all it opens", () => {
  it("with sync lanes, under every reader", async () => {
    const reader = fc.constantFrom(...Object.keys(readers));
    const chains = specs("sync", "generator");
    await fc.assert(
      fc.asyncProperty(chains, inputs, limit, reader, fc.constant(false), agrees),
      seeded,
    );
  });

  it("with sync and async lanes and sources", async () => {
    const reader = fc.constantFrom("for await", "for await, slowly");
    const chains = specs("sync", "async", "generator", "async generator");
    await fc.assert(fc.asyncProperty(chains, inputs, limit, reader, fc.boolean(), agrees), seeded);
  });

  it("with ordered: false, but for the order", async () => {
    const unordered = async (chain, inputs) => {
      const open = { generators: 0, excess: 0, log: [] };
      const tolerant = chain.map((spec) => ({
        ...spec,
        ...{ batch: undefined, terminateEvery: undefined, terminateOnError: false },
      }));
      const lanes = build(tolerant, open).map((lane) => lane.extend({ ordered: false }));
      const items = await join(lanes).run(inputs).toArray();
      assertEquals(items.sort(), [...model(tolerant, inputs).items].sort());
      assertEquals([open.generators, open.excess], [0, 0]);
    };
    const chains = specs("sync", "async", "generator", "async generator");
    await fc.assert(fc.asyncProperty(chains, inputs, unordered), { ...seeded, numRuns: 300 });
  });
});
