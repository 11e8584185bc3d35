import type { ItemOf } from "./_define/inference.ts";
import { Merger } from "./_engine/merger.ts";
import { AsyncReader } from "./_engine/readers.ts";
import { isReadable, READABLE } from "./_shapes.ts";
import { misuse } from "./_shared/check.ts";
import type { LaneInputs } from "./options.ts";

/**
 * Gives the items of several iterables, async iterables or streams, as they come. Sources that are
 * ready take turns, and none is read more than one item ahead. A `break` or a failure closes all.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { lane, merge } from "@trackside/lanes";
 *
 * const shout = lane((text: string) => text.toUpperCase());
 * assertEquals(await shout.run(merge(["a", "b"], ["x"])).toArray(), ["A", "X", "B"]);
 * ```
 *
 * @throws {TypeError} If a source cannot be read.
 */
export function merge<Sources extends readonly LaneInputs<unknown>[]>(
  ...sources: Sources
): AsyncIterable<ItemOf<Sources[number]>> {
  sources.forEach((source, index) => {
    if (!isReadable(source)) throw misuse("merge", `source ${index + 1}`, READABLE, source);
  });
  return { [Symbol.asyncIterator]: () => new AsyncReader(new Merger(sources)) };
}
