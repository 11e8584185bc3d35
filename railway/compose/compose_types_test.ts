import { assertType, type IsExact } from "@std/testing/types";
import { curry, flow, identity, pipe, pipeAsync, railway, railwayOf, tap } from "../mod.ts";

const piped = pipe(
  { k0: 1 },
  (v) => ({ k1: v.k0 }),
  (v) => ({ k2: v.k1 }),
  (v) => ({ k3: v.k2 }),
  (v) => ({ k4: v.k3 }),
  (v) => ({ k5: v.k4 }),
  (v) => ({ k6: v.k5 }),
  (v) => ({ k7: v.k6 }),
  (v) => ({ k8: v.k7 }),
  (v) => ({ k9: v.k8 }),
  (v) => ({ k10: v.k9 }),
  (v) => ({ k11: v.k10 }),
  (v) => ({ k12: v.k11 }),
  (v) => ({ k13: v.k12 }),
  (v) => ({ k14: v.k13 }),
  (v) => ({ k15: v.k14 }),
  (v) => ({ k16: v.k15 }),
  (v) => ({ k17: v.k16 }),
  (v) => ({ k18: v.k17 }),
  (v) => ({ k19: v.k18 }),
  (v) => ({ k20: v.k19 }),
);
assertType<IsExact<typeof piped, { k20: number }>>(true);

const flowing = flow(
  (v: { k0: number }) => ({ k1: v.k0 }),
  (v) => ({ k2: v.k1 }),
  (v) => ({ k3: v.k2 }),
  (v) => ({ k4: v.k3 }),
  (v) => ({ k5: v.k4 }),
  (v) => ({ k6: v.k5 }),
  (v) => ({ k7: v.k6 }),
  (v) => ({ k8: v.k7 }),
  (v) => ({ k9: v.k8 }),
  (v) => ({ k10: v.k9 }),
  (v) => ({ k11: v.k10 }),
  (v) => ({ k12: v.k11 }),
  (v) => ({ k13: v.k12 }),
  (v) => ({ k14: v.k13 }),
  (v) => ({ k15: v.k14 }),
  (v) => ({ k16: v.k15 }),
  (v) => ({ k17: v.k16 }),
  (v) => ({ k18: v.k17 }),
  (v) => ({ k19: v.k18 }),
  (v) => ({ k20: v.k19 }),
);
assertType<IsExact<typeof flowing, (v: { k0: number }) => { k20: number }>>(true);

const awaited = pipeAsync(
  Promise.resolve({ k0: 1 }),
  (v) => Promise.resolve({ k1: v.k0 }),
  (v) => ({ k2: v.k1 }),
  (v) => Promise.resolve({ k3: v.k2 }),
  (v) => ({ k4: v.k3 }),
  (v) => Promise.resolve({ k5: v.k4 }),
  (v) => ({ k6: v.k5 }),
  (v) => Promise.resolve({ k7: v.k6 }),
  (v) => ({ k8: v.k7 }),
  (v) => Promise.resolve({ k9: v.k8 }),
  (v) => ({ k10: v.k9 }),
  (v) => Promise.resolve({ k11: v.k10 }),
  (v) => ({ k12: v.k11 }),
  (v) => Promise.resolve({ k13: v.k12 }),
  (v) => ({ k14: v.k13 }),
  (v) => Promise.resolve({ k15: v.k14 }),
  (v) => ({ k16: v.k15 }),
  (v) => Promise.resolve({ k17: v.k16 }),
  (v) => ({ k18: v.k17 }),
  (v) => Promise.resolve({ k19: v.k18 }),
  (v) => ({ k20: v.k19 }),
);
assertType<IsExact<typeof awaited, Promise<{ k20: number }>>>(true);

declare const count: number;
const alone = pipe(count);
assertType<IsExact<typeof alone, number>>(true);
const mixed = pipe(count, (n) => n > 0 ? `${n}` : null, identity);
assertType<IsExact<typeof mixed, string | null>>(true);
const literalStart = pipe(1, (n) => n + 1, String);
assertType<IsExact<typeof literalStart, string>>(true);

// @ts-expect-error: the step takes a string
pipe(count, (text: string) => text.length);
// @ts-expect-error: the second step takes a string
pipe(count, (n) => n + 1, (text: string) => text.length);
// @ts-expect-error: the result is not inferred from where it is used
export const notText: string = pipe(count, (n) => n + 1);
// @ts-expect-error: nor is that of an asynchronous pipe
export const notLater: Promise<string> = pipeAsync(count, (n) => n + 1);
// @ts-expect-error: nor is that of a flow
export const notFlow: (n: number) => string = flow((n: number) => n + 1);

const area = flow((width: number, height: number) => width * height, String);
assertType<IsExact<ReturnType<typeof area>, string>>(true);
assertType<IsExact<Parameters<typeof area>, [number, number]>>(true);
const lengths = ["a"].map(flow((text) => text.length, (n) => n > 0));
assertType<IsExact<typeof lengths, boolean[]>>(true);

export function generic<T>(value: T): T[] {
  return pipe(value, tap((v) => console.log(v)), (v) => [v]);
}

const tapped = pipe(count, tap((n) => n.toFixed()), tap(console.log), (n) => n);
assertType<IsExact<typeof tapped, number>>(true);
const tappedLater = pipeAsync(count, tap((n) => Promise.resolve(n.toFixed())), (n) => [n]);
assertType<IsExact<typeof tappedLater, Promise<number[]>>>(true);
// `tap` sees the type that an unannotated step before it gives.
const tappedText = pipe(count, (n) => n.toFixed(), tap((text) => text.length), tap(console.log));
assertType<IsExact<typeof tappedText, string>>(true);
const tappedTextLater = pipeAsync(
  count,
  (n) => Promise.resolve(n.toFixed()),
  tap((text) => Promise.resolve(text.length)),
  tap((text) => text.length),
);
assertType<IsExact<typeof tappedTextLater, Promise<string>>>(true);
const tappedFlow = flow((n: number) => n, (n) => n.toFixed(), tap((text) => text.length))(1);
assertType<IsExact<typeof tappedFlow, string>>(true);
const tappedShort = railwayOf(() => count, (n) => n.toFixed(), tap((text) => text.length))
  .runSync();
if (tappedShort.ok) assertType<IsExact<typeof tappedShort.value, string>>(true);
const tappedAlone = tap((n: number) => n.toFixed())(count);
assertType<IsExact<typeof tappedAlone, number>>(true);
const tappedPhase = railway<number>("r").phase("log", tap((n) => n.toFixed()))
  .runSync(1);
if (tappedPhase.ok) assertType<IsExact<typeof tappedPhase.value, number>>(true);

const repeat = curry((text: string, times: number, upper: boolean) => upper ? times : text);
for (
  const all of [
    repeat("a")(1)(true),
    repeat("a", 1)(true),
    repeat("a")(1, true),
    repeat("a", 1, true),
  ]
) {
  assertType<IsExact<typeof all, string | number>>(true);
}
const curriedStep = pipe("a", repeat, (rest) => rest(1)(true));
assertType<IsExact<typeof curriedStep, string | number>>(true);
// @ts-expect-error: the second argument is a number
repeat("a")("b");
// @ts-expect-error: the number of parameters is not fixed
curry((a: number, b?: number) => a + (b ?? 0));
// @ts-expect-error: nor is it here
curry(Math.max);

const log = tap(console.log);
const loggedAlone = pipe(count, log);
assertType<IsExact<typeof loggedAlone, number>>(true);
// @ts-expect-error: the effect takes a string
pipe(count, tap((text: string) => text.length));
