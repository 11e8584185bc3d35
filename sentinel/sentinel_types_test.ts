import { assertType, type IsExact } from "@std/testing/types";
import {
  applyPatch,
  getField,
  isMissing,
  isNada,
  isNoValue,
  isPresent,
  isSentinel,
  type Maybe,
  MISSING,
  Nada,
  nadaGet,
  type NoValue,
  orNada,
  type Patch,
  type Sentinel,
  sentinel,
} from "./mod.ts";

interface User {
  name: string;
  bio: string | null;
  age?: number;
  note: string | undefined;
}
declare const user: User;

export function missingNarrows(value: Maybe<string | null> = MISSING): void {
  if (value === MISSING) assertType<IsExact<typeof value, typeof MISSING>>(true);
  else assertType<IsExact<typeof value, string | null>>(true);
  if (isMissing(value)) assertType<IsExact<typeof value, typeof MISSING>>(true);
  else assertType<IsExact<typeof value, string | null>>(true);
  if (isPresent(value)) assertType<IsExact<typeof value, string | null>>(true);
  else assertType<IsExact<typeof value, typeof MISSING>>(true);
}

export function guardsWorkInFilters(values: Maybe<number | undefined>[]): void {
  const present = values.filter(isPresent);
  assertType<IsExact<typeof present, (number | undefined)[]>>(true);
}

export function guardsWorkOnTypeParameters<T>(value: Maybe<T>, fallback: T): T {
  return isPresent(value) ? value : fallback;
}

export function fieldsKeepTheirTypes(counts: Record<string, number>): void {
  const bio = getField(user, "bio");
  assertType<IsExact<typeof bio, Maybe<string | null>>>(true);
  const age = getField(user, "age");
  assertType<IsExact<typeof age, Maybe<number>>>(true);
  const note = getField(user, "note");
  assertType<IsExact<typeof note, Maybe<string | undefined>>>(true);
  const count = getField(counts, "any");
  assertType<IsExact<typeof count, Maybe<number>>>(true);
  const unlisted = getField(user, "other");
  assertType<IsExact<typeof unlisted, unknown>>(true);
}

export function patchesAreChecked(bio: Maybe<string | null>): void {
  const patched = applyPatch(user, { name: MISSING, bio }, undefined, { name: undefined });
  assertType<IsExact<typeof patched, User>>(true);
  const annotated: Patch<User> = { name: MISSING };
  applyPatch(user, annotated);
  const widened = { name: MISSING };
  // @ts-expect-error without the annotation, MISSING widens to symbol
  applyPatch(user, widened);
  // @ts-expect-error name cannot be cleared
  applyPatch(user, { name: null });
  // @ts-expect-error there is no such field
  applyPatch(user, { nmae: "Ada" });
}

const END = sentinel("end");
const SKIP = sentinel("skip");

export function sentinelsNarrow(value: string | typeof END | typeof SKIP): void {
  assertType<IsExact<typeof END, Sentinel<"end">>>(true);
  if (isSentinel(value, END)) assertType<IsExact<typeof value, Sentinel<"end">>>(true);
  else assertType<IsExact<typeof value, string | Sentinel<"skip">>>(true);
  if (isSentinel(value)) assertType<IsExact<typeof value, typeof END | typeof SKIP>>(true);
  else assertType<IsExact<typeof value, string>>(true);
  const found = [value].filter(isSentinel);
  assertType<IsExact<typeof found, (typeof END | typeof SKIP)[]>>(true);
  // @ts-expect-error each name has a type of its own
  const _other: typeof END = SKIP;
}

export function sentinelsNarrowWiderTypes<T>(value: unknown, item: T | typeof END, other: T): T {
  if (isSentinel(value, END)) assertType<IsExact<typeof value, typeof END>>(true);
  // @ts-expect-error a name is not a sentinel
  isSentinel(value, "end");
  return isSentinel(item, END) ? other : item;
}

export function absentValuesNarrow(value: User | NoValue | Nada): void {
  if (isNoValue(value)) assertType<IsExact<typeof value, NoValue>>(true);
  else if (isNada(value)) assertType<IsExact<typeof value, Nada>>(true);
  else assertType<IsExact<typeof value, User>>(true);
}

export async function nadaChainsCompile(found: User | undefined, n: number | Nada): Promise<void> {
  const name = nadaGet(orNada(found).name.trim(), null);
  assertType<IsExact<typeof name, string | null>>(true);
  const count = nadaGet(n, 0);
  assertType<IsExact<typeof count, number>>(true);
  const same = nadaGet(n);
  assertType<IsExact<typeof same, number | Nada>>(true);
  const optional = nadaGet(n, undefined);
  assertType<IsExact<typeof optional, number | undefined>>(true);
  const deep = await new (Nada(1).name.call(2))();
  assertType<IsExact<typeof deep, Nada>>(true);
  const fallback = orNada(null).unwrapOr([1]);
  assertType<IsExact<typeof fallback, number[]>>(true);
  // @ts-expect-error a typo is still caught
  orNada(found).nmae;
}
