import { defining } from "./_define/settings.ts";
import { defineLane, publish } from "./_define_lane.ts";
import { misuse } from "./_shared/check.ts";
import type { LaneContext, LaneInputs, LanePriorities, LaneTypedOptions } from "./options.ts";
import type { LaneSkip } from "./skip.ts";
import type { Lane, Shaped } from "./types.ts";

/**
 * Defines a source. For each value that it is given, `payloads` gives an iterable, an async
 * iterable, a stream or a promise of one, which is read lazily and closed however the run ends.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { subscriber } from "@trackside/lanes";
 *
 * const names = subscriber({ payloads: () => ["Ada", "Grace"] });
 * assertEquals([...names.run()], ["Ada", "Grace"]);
 * ```
 */
export function subscriber<
  In,
  T,
  Isolated extends boolean = false,
  Unwrap extends boolean = false,
  Lanes extends LanePriorities | undefined = undefined,
>(
  options: LaneTypedOptions<Isolated, Unwrap, Lanes> & {
    payloads: (value: In, context: LaneContext) => LaneInputs<T> | PromiseLike<LaneInputs<T>>;
  },
): Shaped<In, Exclude<T, LaneSkip>, Isolated, Unwrap, Lanes>;
export function subscriber(options: unknown): Lane {
  const source = defineLane(options);
  if (source.options.payloads) return publish(source);
  throw misuse(defining(options), "payloads", "a function", undefined);
}
