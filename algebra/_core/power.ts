/** Combines `count` copies of `value`, where `count` is at least 1, in O(log count) steps. */
export function power<T>(combine: (a: T, b: T) => T, value: T, count: bigint): T {
  let result = value;
  // From the highest bit down, no step is larger than the answer, so none overflows needlessly.
  for (const bit of count.toString(2).slice(1)) {
    result = combine(result, result);
    if (bit === "1") result = combine(result, value);
  }
  return result;
}
