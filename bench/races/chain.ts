import { Result as Better } from "better-result";
import { flatMap, getOrElse, map, succeed } from "effect/Result";
import * as never from "neverthrow";
import { ok } from "../../mod.ts";
import { numbers, sumOf } from "../input.ts";
import type { Race } from "../race.ts";
import { better, byHand, effect, neverthrow, trackside } from "./_steps.ts";

const inputs = numbers(100_000);
const half = (n: number): number => n >> 1;
const lapOf = (f: (n: number) => number) => () => sumOf(inputs, f);
const fallback = (): number => -1;

// The steps are constants, so that an engine can inline them and only the library is left to time.
function withTrackside({ first, second, third }: typeof trackside) {
  return (n: number) => ok(n).andThen(first).andThen(second).andThen(third).map(half).unwrapOr(-1);
}

function withNeverthrow({ first, second, third }: typeof neverthrow) {
  return (n: number) =>
    never.ok(n).andThen(first).andThen(second).andThen(third).map(half)
      .unwrapOr(-1);
}

function withBetter({ first, second, third }: typeof better) {
  return (n: number) =>
    Better.ok(n).andThen(first).andThen(second).andThen(third).map(half)
      .unwrapOr(-1);
}

function withEffect({ first, second, third }: typeof effect) {
  return (n: number) =>
    getOrElse(
      map(flatMap(flatMap(flatMap(succeed(n), first), second), third), half),
      fallback,
    );
}

function withNothing(n: number): number {
  const result = byHand(n);
  return result.ok ? half(result.value) : -1;
}

export const race: Race = {
  title: "Three `andThen`, `map`, `unwrapOr`",
  operations: inputs.length,
  // A round takes a millisecond or two, and the engines need dozens to finish compiling.
  rounds: 100,
  targets: [{
    against: ["neverthrow", "better-result", "Effect"],
    deno: 1,
    bun: 1,
  }],
  contenders: {
    "Trackside": lapOf(withTrackside(trackside)),
    "neverthrow": lapOf(withNeverthrow(neverthrow)),
    "better-result": lapOf(withBetter(better)),
    "Effect": lapOf(withEffect(effect)),
    "by hand": lapOf(withNothing),
  },
};
