/** The same scattered integers below 10,000 on every run. */
export function numbers(count: number): number[] {
  let state = 1;
  // Without `| 0` V8 keeps these as floats, and each `%` on one is a slow call that pads every time.
  return Array.from(
    { length: count },
    () => (state = state * 48_271 % 2_147_483_647) % 10_000 | 0,
  );
}

/**
 * The sum of what `f` gives for each input. `f` is compiled as any hot function is, whereas work
 * written into a long loop may stay in the slower code that an engine makes to enter that loop.
 */
export function sumOf(
  inputs: readonly number[],
  f: (n: number) => number,
): number {
  let sum = 0;
  for (let index = 0; index < inputs.length; index++) sum += f(inputs[index]!);
  return sum;
}
