import { Result as Better } from "better-result";
import * as Effect from "effect/Result";
import * as never from "neverthrow";
import { ok, Result } from "../../mod.ts";
import { numbers, sumOf } from "../input.ts";
import type { Race } from "../race.ts";
import { better, byHand, effect, neverthrow, trackside } from "./_steps.ts";

const inputs = numbers(30_000);

const withFn = Result.fn(function* (n: number) {
  const a = yield* trackside.first(n);
  const b = yield* trackside.second(a);
  return ok(yield* trackside.third(b));
});

const withGen = (n: number) =>
  Result.gen(function* () {
    const a = yield* trackside.first(n);
    const b = yield* trackside.second(a);
    return ok(yield* trackside.third(b));
  });

const withSafeTry = (n: number) =>
  never.safeTry(function* () {
    const a = yield* neverthrow.first(n);
    const b = yield* neverthrow.second(a);
    return never.ok(yield* neverthrow.third(b));
  });

function* reused(n: number) {
  const a = yield* neverthrow.first(n);
  const b = yield* neverthrow.second(a);
  return never.ok(yield* neverthrow.third(b));
}

const withBetter = (n: number) =>
  Better.gen(function* () {
    const a = yield* better.first(n);
    const b = yield* better.second(a);
    return Better.ok(yield* better.third(b));
  });

const withEffect = (n: number) =>
  Effect.gen(function* () {
    const a = yield* effect.first(n);
    const b = yield* effect.second(a);
    return yield* effect.third(b);
  });

export const race: Race = {
  title: "`Result.fn` with three `yield*`",
  operations: inputs.length,
  targets: [
    {
      against: ["neverthrow", "better-result", "Effect"],
      deno: 0.1,
      bun: 0.33,
    },
    { against: ["neverthrow, generator reused"], deno: 1, bun: 1 },
  ],
  contenders: {
    "Trackside": () => sumOf(inputs, (n) => withFn(n).unwrapOr(-1)),
    "Trackside's `Result.gen`": () => sumOf(inputs, (n) => withGen(n).unwrapOr(-1)),
    "neverthrow": () => sumOf(inputs, (n) => withSafeTry(n).unwrapOr(-1)),
    "neverthrow, generator reused": () =>
      sumOf(inputs, (n) => never.safeTry(() => reused(n)).unwrapOr(-1)),
    "better-result": () => sumOf(inputs, (n) => withBetter(n).unwrapOr(-1)),
    "Effect": () => sumOf(inputs, (n) => Effect.getOrElse(withEffect(n), () => -1)),
    "by hand": () =>
      sumOf(inputs, (n) => {
        const result = byHand(n);
        return result.ok ? result.value : -1;
      }),
  },
};
