// The same three fallible steps in each library. About one input in six fails one of them.
import { Result as Better } from "better-result";
import * as Effect from "effect/Result";
import * as never from "neverthrow";
import { err, ok, type Result } from "../../mod.ts";

type Steps<R> = Record<"first" | "second" | "third", (n: number) => R>;

export const trackside: Steps<Result<number, string>> = {
  first: (n) => n % 17 === 0 ? err("first") : ok(n + 3),
  second: (n) => n % 19 === 0 ? err("second") : ok(n * 2),
  third: (n) => n % 13 === 0 ? err("third") : ok(n - 1),
};

export const neverthrow: Steps<never.Result<number, string>> = {
  first: (n) => n % 17 === 0 ? never.err("first") : never.ok(n + 3),
  second: (n) => n % 19 === 0 ? never.err("second") : never.ok(n * 2),
  third: (n) => n % 13 === 0 ? never.err("third") : never.ok(n - 1),
};

export const better: Steps<Better<number, string>> = {
  first: (n) => n % 17 === 0 ? Better.err("first") : Better.ok(n + 3),
  second: (n) => n % 19 === 0 ? Better.err("second") : Better.ok(n * 2),
  third: (n) => n % 13 === 0 ? Better.err("third") : Better.ok(n - 1),
};

export const effect: Steps<Effect.Result<number, string>> = {
  first: (n) => n % 17 === 0 ? Effect.fail("first") : Effect.succeed(n + 3),
  second: (n) => n % 19 === 0 ? Effect.fail("second") : Effect.succeed(n * 2),
  third: (n) => n % 13 === 0 ? Effect.fail("third") : Effect.succeed(n - 1),
};

export type Plain = { ok: true; value: number } | { ok: false; error: string };

export const plain: Steps<Plain> = {
  first: (n) => n % 17 === 0 ? { ok: false, error: "first" } : { ok: true, value: n + 3 },
  second: (n) => n % 19 === 0 ? { ok: false, error: "second" } : { ok: true, value: n * 2 },
  third: (n) => n % 13 === 0 ? { ok: false, error: "third" } : { ok: true, value: n - 1 },
};

/** The three steps with a check after each, as one writes them without a library. */
export function byHand(n: number): Plain {
  const a = plain.first(n);
  if (!a.ok) return a;
  const b = plain.second(a.value);
  return b.ok ? plain.third(b.value) : b;
}
