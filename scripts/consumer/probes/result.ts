import { err, ok, Result } from "@trackside/std/result";

const half = (n: number) => n % 2 === 0 ? ok(n / 2) : err("odd");
// Exported, so that the compiler must be able to name its inferred type.
export const quarter = Result.fn(function* (n: number) {
  return ok(yield* half(yield* half(n)).context("Halving again"));
});
const failure: Result<number, "odd"> = quarter(6);
// @ts-expect-error The types arrived: a number is no string.
ok(1).map((text: string) => text);

export const actual = [
  quarter(8).unwrap(),
  failure.ok || failure.report(),
  String(ok(1)),
];
export const expected = [2, "Halving again\nCaused by:\n  1. odd", "Ok(1)"];
