import type { Produced } from "./_define/inference.ts";
import { defineLane, publish } from "./_define_lane.ts";
import type { LaneContext, LanePriorities, LaneTypedOptions } from "./options.ts";
import type { AnyLaneOptions, Lane, Shaped } from "./types.ts";

/**
 * Defines a lane from a function, sync or async. What it returns is one item, even an array or
 * `undefined`. A generator or async generator gives any number, and `SKIP` gives none.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { lane } from "@trackside/lanes";
 *
 * const words = lane(function* (line: string) {
 *   yield* line.split(" ");
 * });
 * const pairs = lane({ batch: 2, process: (batch: string[]) => batch.join("+") });
 * assertEquals([...words.pipe(pairs).run(["a b", "c"])], ["a+b", "c"]);
 * ```
 *
 * @throws {TypeError} If an option is unknown or of the wrong type.
 * @throws {RangeError} If a count or a time is out of range.
 */
export function lane<In, R>(process: (value: In, context: LaneContext) => R): Lane<In, Produced<R>>;
/** Defines a lane from `process` and options. */
export function lane<
  In,
  R,
  Isolated extends boolean = false,
  Unwrap extends boolean = false,
  Lanes extends LanePriorities | undefined = undefined,
>(
  options: LaneTypedOptions<Isolated, Unwrap, Lanes> & {
    batch?: undefined;
    process: (value: In, context: LaneContext) => R;
  },
): Shaped<In, Produced<R>, Isolated, Unwrap, Lanes>;
/** With `batch`, `process` gets arrays of that size, the last one shorter. */
export function lane<
  In,
  R,
  Isolated extends boolean = false,
  Unwrap extends boolean = false,
  Lanes extends LanePriorities | undefined = undefined,
>(
  options: LaneTypedOptions<Isolated, Unwrap, Lanes> & {
    batch: number;
    process: (values: In[], context: LaneContext) => R;
  },
): Shaped<In, Produced<R>, Isolated, Unwrap, Lanes>;
/** With `batch` and no `process`, the batches are the output. */
export function lane<
  In,
  Isolated extends boolean = false,
  Unwrap extends boolean = false,
  Lanes extends LanePriorities | undefined = undefined,
>(
  options: LaneTypedOptions<Isolated, Unwrap, Lanes> & { batch: number; process?: undefined },
): Shaped<In, In[], Isolated, Unwrap, Lanes>;
/** Without `process`, items pass through. */
export function lane<
  In,
  Isolated extends boolean = false,
  Unwrap extends boolean = false,
  Lanes extends LanePriorities | undefined = undefined,
>(
  options: LaneTypedOptions<Isolated, Unwrap, Lanes> & { batch?: undefined; process?: undefined },
): Shaped<In, In, Isolated, Unwrap, Lanes>;
/** Serves only to have the compiler name the option at fault. */
export function lane(options: AnyLaneOptions): Lane<never, unknown>;
export function lane(options: unknown): Lane {
  return publish(defineLane(options));
}
