import type { LaneLink } from "../options.ts";
import type { LaneDetour } from "../run.ts";
import type { LaneSkip } from "../skip.ts";

/**
 * The items in something that `process` gave.
 *
 * @internal
 */
export type Expanded<R> = R extends LaneDetour<infer T> ? T
  : R extends Generator<infer T, unknown, never> ? T
  : R extends AsyncGenerator<infer T, unknown, never> ? T
  : R;

/**
 * The items that a `process` with this return type gives.
 *
 * @internal
 */
export type Produced<R> = Exclude<Expanded<Awaited<R>>, LaneSkip>;

/**
 * What `unwrapResults` makes of an item.
 *
 * @internal
 */
export type Unwrapped<T> = T extends { readonly "~kind": "is-err" } ? never
  : T extends { readonly "~kind": "result" | "outcome" }
    ? T extends { readonly ok: true; readonly value: infer V } ? Exclude<V, LaneSkip>
    : never
  : T;

/**
 * The links that may follow a lane that gives `T`: each must take what the one before gives.
 *
 * @internal
 */
export type Fitting<T, Links, Done extends unknown[] = []> = Links extends
  readonly [LaneLink<never, infer Out>, ...infer Rest]
  ? Fitting<Out, Rest, [...Done, LaneLink<T, unknown>]>
  : Links extends readonly [] ? Done
  : Links extends readonly LaneLink<never, infer Out>[] ? [...Done, ...LaneLink<T | Out, unknown>[]]
  : never;

/**
 * What comes out of those links.
 *
 * @internal
 */
export type Piped<T, Links> = Links extends readonly [LaneLink<never, infer Out>, ...infer Rest]
  ? Piped<Out, Rest>
  : Links extends readonly [] ? T
  : Links extends readonly LaneLink<never, infer Out>[] ? T | Out
  : never;

/**
 * The items of an iterable, an async iterable or a stream.
 *
 * @internal
 */
export type ItemOf<Source> = Source extends ReadableStream<infer T> ? T
  : Source extends AsyncIterable<infer T> ? T
  : Source extends Iterable<infer T> ? T
  : never;
