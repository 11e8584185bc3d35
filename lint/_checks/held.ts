import type { Asking } from "./asking.ts";
import type { Type } from "./compiler.ts";
import type { Types } from "./types.ts";

/** The values that must not be dropped. An `"error"` is an instance of `IsErr`. */
export type Noun = "result" | "async-result" | "outcome" | "error" | "fail" | "stop" | "run";

/** What may be around such a value. */
export type Wrapper = "promise" | "array";

/** One of Trackside's values, found in a type. */
export interface Held {
  readonly noun: Noun;
  /** Outermost first. */
  readonly wrappers: readonly Wrapper[];
  /** False for a success, and where the error type is `never`. */
  readonly matters: boolean;
  /** False if the type may be something else too, such as `undefined`. */
  readonly certain: boolean;
}

const NOUNS: ReadonlyMap<string, Noun> = new Map([
  ["result", "result"],
  ["is-ok", "result"],
  ["is-err", "error"],
  ["outcome", "outcome"],
  ["railway-fail", "fail"],
  ["railway-stop", "stop"],
  ["run", "run"],
  ["detour", "run"],
]);

// A generic type can nest without end, and be a new type at each level.
const DEEPEST = 6;

/** Finds what would be lost if a value of one of these types were dropped. */
export function* lossIn(types: Types, members: readonly Type[]): Asking<Held | undefined> {
  const held = yield* heldInUnion(types, members, []);
  return held?.matters ? held : undefined;
}

/** Says whether one of these types is a Result, an AsyncResult, or neither. */
export function* resultIn(
  types: Types,
  members: readonly Type[],
): Asking<"result" | "async-result" | undefined> {
  const nouns: Noun[] = [];
  for (const member of members) {
    const held = yield* heldIn(types, member, []);
    if (held?.wrappers.length === 0) nouns.push(held.noun);
  }
  return (["result", "async-result"] as const).find((noun) => nouns.includes(noun));
}

function* heldInUnion(
  types: Types,
  members: readonly Type[],
  outer: readonly Type[],
): Asking<Held | undefined> {
  const all: (Held | undefined)[] = [];
  for (const member of members) all.push(yield* heldIn(types, member, outer));
  const held = all.find((each) => each?.matters) ?? all.find((each) => each);
  return held && { ...held, certain: all.every((each) => each?.certain && isAlike(each, held)) };
}

function isAlike(a: Held, b: Held): boolean {
  const form = ({ noun, wrappers }: Held) => `${wrappers} ${noun === "error" ? "result" : noun}`;
  return form(a) === form(b);
}

function* heldIn(types: Types, type: Type, outer: readonly Type[]): Asking<Held | undefined> {
  if (outer.length > DEEPEST || outer.includes(type)) return undefined;
  const marked = yield* markOf(types, type);
  if (marked) return marked;
  const within = (members: readonly Type[]) => heldInUnion(types, members, [...outer, type]);

  const promised = yield* within(yield* types.promised(type));
  if (promised) {
    const isBare = promised.noun === "result" && promised.wrappers.length === 0;
    return isBare && (yield* types.has(type, "andThen"))
      ? { ...promised, noun: "async-result" }
      : { ...promised, wrappers: ["promise", ...promised.wrappers] };
  }
  const element = yield* within(yield* types.elements(type));
  if (element) return { ...element, wrappers: ["array", ...element.wrappers] };

  // `Promise.allSettled` calls an Err fulfilled.
  const isSettled = outer.length > 0 && (yield* types.literals(type, "status"))[0] === "fulfilled";
  return isSettled ? yield* within(yield* types.property(type, "value")) : undefined;
}

function* markOf(types: Types, type: Type): Asking<Held | undefined> {
  const kind = (yield* types.literals(type, "~kind")).find((each) => NOUNS.has(each));
  const noun = NOUNS.get(kind ?? "");
  if (!noun) return undefined;
  const matters = kind === "result" || kind === "outcome"
    ? (yield* types.literals(type, "ok")).includes("false") && (yield* types.canHave(type, "error"))
    : kind !== "is-ok";
  return { noun, wrappers: [], matters, certain: true };
}
