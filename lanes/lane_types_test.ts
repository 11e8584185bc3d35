import { assertType, type IsExact } from "@std/testing/types";
import {
  type Lane,
  lane,
  LaneRegistry,
  merge,
  primaryLane,
  rateLimiter,
  type Run,
  SKIP,
  subscriber,
} from "./mod.ts";

type Marked<Kind, Fields> = { readonly "~kind": Kind } & Fields;
declare const parse: (text: string) =>
  | Marked<"result", { ok: true; value: number }>
  | Marked<"result", { ok: false; error: "bad" }>;

const length = lane((text: string) => text.length);
const stars = lane((n: number) => "*".repeat(n));
const double = lane((n: number) => n * 2);

// What process gives.
{
  const later = lane((n: number) => Promise.resolve(`${n}`));
  const list = lane((n: number) => [n]);
  const some = lane((n: number) => n > 0 ? n : SKIP);
  const someLater = lane(async (n: number) => await n > 0 ? { n } : SKIP);
  const none = lane((_: number) => SKIP);
  const many = lane(function* (n: number) {
    yield n;
    yield SKIP;
    return "unseen";
  });
  const manyLater = lane(async function* (n: number) {
    yield `${n}`;
  });
  const iterator = lane((n: number) => [n].values());
  const jump = lane((text: string, { goto }) => goto(length, text));
  assertType<IsExact<typeof length, Lane<string, number>>>(true);
  assertType<IsExact<typeof later, Lane<number, string>>>(true);
  assertType<IsExact<typeof list, Lane<number, number[]>>>(true);
  assertType<IsExact<typeof some, Lane<number, number>>>(true);
  assertType<IsExact<typeof someLater, Lane<number, { n: number }>>>(true);
  assertType<IsExact<typeof none, Lane<number, never>>>(true);
  assertType<IsExact<typeof many, Lane<number, number>>>(true);
  assertType<IsExact<typeof manyLater, Lane<number, string>>>(true);
  assertType<IsExact<typeof iterator, Lane<number, ArrayIterator<number>>>>(true);
  assertType<IsExact<typeof jump, Lane<string, number>>>(true);
  // @ts-expect-error: length takes strings
  lane((n: number, { goto }) => goto(length, n));
}

// Options that change the types.
{
  const named = primaryLane({ name: "a", process: (n: number, { name }) => name + n });
  const batched = lane({ batch: 2, process: (all: number[]) => all.join() });
  const side = lane({ isolated: true, process: (n: number) => `${n}` });
  const unwrapped = lane({ unwrapResults: true, process: parse });
  const wrapped = lane({ process: parse });
  const group = lane({
    lanes: { [-1]: length, 0: "x", 1: { 0: null } },
    process: (n: number) => n,
  });
  const source = subscriber({ payloads: () => ["a"] });
  const stream = subscriber({
    payloads: (_: URL) => Promise.resolve(new ReadableStream<number>()),
  });
  const ticks = subscriber({
    async *payloads() {
      yield 1;
    },
  });
  assertType<IsExact<typeof named, Lane<number, string>>>(true);
  assertType<IsExact<typeof batched, Lane<number, string>>>(true);
  assertType<IsExact<typeof side, Lane<number, number>>>(true);
  assertType<IsExact<typeof unwrapped, Lane<string, number>>>(true);
  assertType<IsExact<typeof wrapped, Lane<string, ReturnType<typeof parse>>>>(true);
  assertType<IsExact<typeof group, Lane<unknown, unknown>>>(true);
  assertType<IsExact<typeof source, Lane<unknown, string>>>(true);
  assertType<IsExact<typeof stream, Lane<URL, number>>>(true);
  assertType<IsExact<typeof ticks, Lane<unknown, number>>>(true);
  // @ts-expect-error: with batch, process gets arrays
  lane({ batch: 2, process: (n: number) => n });
  // @ts-expect-error: no such option
  lane({ concurency: 2, process: (n: number) => n });
  // @ts-expect-error: a function is not a lane
  lane({ lanes: { 0: (n: number) => n } });
}

// pipe checks each link, and infers the parameters of lanes written in place.
{
  const chain = length.pipe(double, stars);
  const inline = length.pipe(
    lane((n) => n.toFixed()),
    lane({ concurrency: 2, process: (text) => text.length }),
    lane({ isolated: true, process: (n) => n.toFixed() }),
    lane({ batch: 2, process: (all) => all.map((n) => n > 0) }),
    lane({ name: "pass" }),
    lane({ batch: 2 }),
  );
  const long = length.pipe(stars, length, stars, length, stars, length, stars, length, stars);
  const spread = length.pipe(...[double, double].map((each) => each));
  const wide = length.pipe(lane((value: unknown) => !value));
  assertType<IsExact<typeof chain, Lane<string, string>>>(true);
  assertType<IsExact<typeof inline, Lane<string, boolean[][]>>>(true);
  assertType<IsExact<typeof long, Lane<string, string>>>(true);
  assertType<IsExact<typeof spread, Lane<string, number>>>(true);
  assertType<IsExact<typeof wide, Lane<string, boolean>>>(true);
  // @ts-expect-error: a number is not a string
  length.pipe(length);
  // @ts-expect-error: the second link is broken
  length.pipe(stars, double);
  const seven = [stars, length, stars, length, stars, length, stars] as const;
  // @ts-expect-error: the eighth link is broken
  length.pipe(...seven, stars, length);
  // @ts-expect-error: it may give a string
  lane((n: number) => n || "none").pipe(double);
}

// extend.
{
  const same = length.extend({ name: "b", concurrency: 2 });
  const other = length.extend({ process: (text) => text.trim() });
  const batched = length.extend({ batch: 2, process: (all) => all.join().length > 0 });
  const side = length.extend({ isolated: true });
  const unwrapped = lane(parse).extend({ unwrapResults: true });
  const group = length.extend({ lanes: { 0: stars } });
  assertType<IsExact<typeof same, Lane<string, number>>>(true);
  assertType<IsExact<typeof other, Lane<string, string>>>(true);
  assertType<IsExact<typeof batched, Lane<string, boolean>>>(true);
  assertType<IsExact<typeof side, Lane<string, string>>>(true);
  assertType<IsExact<typeof unwrapped, Lane<string, number>>>(true);
  assertType<IsExact<typeof group, Lane<unknown, unknown>>>(true);
}

// Runs.
{
  const run = length.run(new ReadableStream<string>());
  const started = new LaneRegistry([length, stars]).start("a", { inputs: [1] });
  const piped = new ReadableStream<string>().pipeThrough(length.toTransformStream());
  assertType<IsExact<typeof run, Run<number>>>(true);
  assertType<IsExact<ReturnType<typeof run.toArray>, Promise<number[]>>>(true);
  assertType<IsExact<typeof started, Run<unknown>>>(true);
  assertType<IsExact<typeof piped, ReadableStream<number>>>(true);
  // @ts-expect-error: it takes strings
  length.run([1]);
}

// retry, rateLimit and merge.
{
  const patient = lane({
    retry: { attempts: 3, delay: (attempt) => attempt * 10, retryIf: (error) => error !== "bad" },
    rateLimit: rateLimiter({ limit: 1, per: 10 }),
    process: (n: number) => `${n}`,
  });
  const merged = merge([1], new ReadableStream<string>(), lane((n: number) => n > 0).run([1]));
  assertType<IsExact<typeof patient, Lane<number, string>>>(true);
  assertType<IsExact<typeof merged, AsyncIterable<number | string | boolean>>>(true);
  // @ts-expect-error: it takes a limiter, not its options
  lane({ rateLimit: { limit: 1, per: 10 } });
}

// An unknown option is blamed itself, and not the `process` beside it.
{
  lane({
    process: (n: number) => n,
    // @ts-expect-error: no such option
    concurency: 2,
  });
  primaryLane({
    batch: 2,
    process: (all: number[]) => all,
    // @ts-expect-error: no such option
    maxWiat: 2,
  });
  length.extend({
    process: (text: string) => text,
    // @ts-expect-error: no such option
    concurency: 2,
  });
}
