import {
  err,
  fold,
  FTuple,
  isMissing,
  lane,
  MISSING,
  Monoid,
  none,
  ok,
  Option,
  Panic,
  railway,
  Result,
} from "@trackside/std";

const halve = railway<number>("halve").phase(
  "check",
  (n) => n % 2 ? err("odd") : ok(n / 2),
);
const halves = lane({
  process: (n: number) => halve.runSync(n),
  unwrapResults: true,
});
const failure = Result.from(halve.runSync(3)).context("Halving 3");

export const actual = [
  fold(Monoid.sum, halves.run(FTuple.of(2, 4))),
  failure.ok || failure.history.at(0),
  Option.fromResult(failure),
  Result.try(() => none().unwrap()).unwrapErr() instanceof Panic,
  isMissing(MISSING),
];
export const expected = [3, "Halving 3", { some: false }, true, true];
