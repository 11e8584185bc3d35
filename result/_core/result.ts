// What a Result is at run time. The types that users see, with their docs, are in `../result.ts`.
//
// Fields are declared and then assigned in constructors, which is faster than class fields, and are
// all enumerable, so that test matchers tell Results apart.
import { misuse } from "../_shared/check.ts";
import { causesOf } from "../history/_causes.ts";
import { type Entries, joined, linked, listed } from "../history/_entries.ts";
import { iterate } from "./iterator.ts";
import { type Callback, type Fields, KIND, read, resolve } from "./kind.ts";
import { namesOf } from "./names.ts";
import { toPlain } from "../json/_plain.ts";
import { render } from "../history/_report.ts";
import { print } from "./print.ts";
import type { StackOptions } from "../json/encoded_result.ts";
import { Panic } from "../panic.ts";
import { Pending } from "./async_result.ts";

/** A Result of this copy of the module. */
export type Settled = Success | Failure;

/**
 * Long histories that have been read, so that indexing one in a loop is linear. A short one is built
 * afresh for each reader, which costs far less than freezing and keeping it.
 */
const histories = new WeakMap<Failure, readonly unknown[]>();

/**
 * The methods that an Ok and an Err share. Each of the two gets a copy. A base class would slow each
 * async step, as a promise searches every prototype for `then`, and would double the time of a chain.
 */
class BothTracks {
  get [KIND](): string {
    return "result";
  }

  and(this: Settled, other: unknown): Settled {
    return this.ok ? lift(other, "call and") : this;
  }
  andThrough(this: Settled, f: Callback): Settled {
    return this.ok ? lift(f(this.value), "call andThrough").and(this) : this;
  }
  flatten(this: Settled): Settled {
    return this.ok ? lift(this.value, "call flatten") : this;
  }
  ensure(this: Settled, f: Callback, toError: Callback): Settled {
    return this.ok && !f(this.value) ? new Failure(toError(this.value)) : this;
  }
  when(this: Settled, condition: unknown, f: Callback): Settled {
    return this.ok && resolve(condition, this.value) ? this.andThen(f) : this;
  }
  withDetail(this: Settled, detail: unknown): Settled {
    return this.ok && detail ? Object.assign(new Success(this.value), { detail }) : this;
  }

  isOk(this: Settled): boolean {
    return this.ok;
  }
  isErr(this: Settled): boolean {
    return !this.ok;
  }
  isOkAnd(this: Settled, f: Callback): boolean {
    return this.ok && !!f(this.value);
  }
  isErrAnd(this: Settled, f: Callback): boolean {
    return !this.ok && !!f(this.error);
  }

  mapOr(this: Settled, fallback: unknown, f: Callback): unknown {
    return this.ok ? f(this.value) : fallback;
  }
  mapOrElse(this: Settled, onErr: Callback, f: Callback): unknown {
    return this.ok ? f(this.value) : onErr(this.error);
  }
  match(this: Settled, arms: { onOk: Callback; onErr: Callback }): unknown {
    return this.ok ? arms.onOk(this.value) : arms.onErr(this.error);
  }
  unwrapOrElse(this: Settled, f: Callback): unknown {
    return this.ok ? this.value : f(this.error);
  }
  orThrow(this: Settled, toError?: Callback): unknown {
    if (this.ok) return this.value;
    throw toError ? toError(this.error) : this.error;
  }
  expect(this: Settled, message: string): unknown {
    if (this.ok) return this.value;
    throw new Panic(`${message}: ${this.report()}`, { cause: this.error });
  }
  expectErr(this: Settled, message: string): unknown {
    if (!this.ok) return this.error;
    throw new Panic(`${message}: ${render([print(this.value)])}`, { cause: this.value });
  }
  unwrap(this: Settled): unknown {
    return this.expect("Cannot unwrap an Err");
  }
  unwrapErr(this: Settled): unknown {
    return this.expectErr("Cannot unwrapErr an Ok");
  }

  findError(this: Settled, type: abstract new () => unknown): unknown {
    return this.history?.flatMap((entry) => causesOf(entry, undefined, true)).find((entry) =>
      entry instanceof type
    );
  }
  rootCause(this: Settled): unknown {
    return causesOf(this.history?.at(-1)).at(-1);
  }
  report(this: Settled, options?: StackOptions): string {
    return render(this.history ?? [], options?.stack);
  }

  pipe(...fns: Callback[]): unknown {
    return fns.reduce<unknown>((value, f) => f(value), this);
  }
  toPair(this: Settled): unknown[] {
    return [this.value, this.error];
  }
  toAsync(this: Settled): Pending {
    return pending(Promise.resolve(this));
  }
  /** `JSON.stringify` passes a key, which has no `stack`. Only `Result.encode` passes options. */
  toJSON(this: Settled, options?: StackOptions): Fields {
    if (this.ok) return { ok: true, value: this.value };
    const history = this.history.map((entry) => toPlain(entry, options?.stack, true));
    const errorIndex = listed(this.newer).length;
    const error = history[errorIndex];
    return {
      ok: false,
      error,
      ...history.length > 1 && { history },
      // Written only if a reader that looks for the error might stop at a newer entry.
      ...history.findIndex((entry) => entry === error || typeof entry !== "string") < errorIndex &&
        { errorIndex },
    };
  }
  toString(this: Settled): string {
    return this.ok ? `Ok(${print(this.value)})` : `Err(${print(this.error)})`;
  }
  [Symbol.for("nodejs.util.inspect.custom")](
    this: Settled,
    depth: number | null,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    // The inner call knows nothing of the outer one, so only a finite depth ends a cycle.
    const nested = (held: unknown) =>
      typeof held === "string"
        ? print(held)
        : inspect(held, { ...options, depth: (depth ?? 20) - 1 });
    return this.ok ? `Ok(${nested(this.value)})` : `Err(${nested(this.error)})`;
  }
  [Symbol.iterator](this: Settled): unknown {
    return iterate(this, this);
  }

  mapErr(this: Settled, f: Callback): Settled {
    return this.ok ? this : new Failure(f(this.error), this.newer, this.older);
  }
  context(this: Settled, note: unknown): Settled {
    return this.ok
      ? this
      : new Failure(this.error, { value: resolve(note, this.error), next: this.newer }, this.older);
  }
  withError(this: Settled, error: unknown): Settled {
    return this.ok ? this : after(new Failure(error), this);
  }
  or(this: Settled, other: unknown): Settled {
    return this.ok ? this : lift(other, "call or");
  }
  orElse(this: Settled, f: Callback): Settled {
    if (this.ok) return this;
    const next = lift(f(this.error), "call orElse");
    if (next.ok || next === this) return next;
    // Failing with the same error passes it on, and is no second failure.
    return next.error === this.error
      ? new Failure(next.error, joined(next.newer, this.newer), joined(next.older, this.older))
      : after(next, this);
  }
  recover(this: Settled, name: unknown, f: Callback): Settled {
    return this.orElse((error) => namesOf(error).includes(name) ? f(error) : this);
  }

  finally(this: Settled, f: Callback): Settled {
    const cleanUp = lift(f());
    return cleanUp?.ok !== false
      ? this
      : this.ok
      ? cleanUp
      : new Failure(this.error, linked(cleanUp.history, this.newer), this.older);
  }
  tap(this: Settled, f: Callback): Settled {
    if (this.ok) f(this.value);
    return this;
  }
  tapErr(this: Settled, f: Callback): Settled {
    if (!this.ok) f(this.error);
    return this;
  }
}

function addSharedMethods({ prototype }: { prototype: object }): void {
  Object.defineProperties(prototype, {
    ...Object.getOwnPropertyDescriptors(BothTracks.prototype),
    ...Object.getOwnPropertyDescriptors(prototype),
  });
}

export interface Success extends BothTracks {}

/**
 * An Ok, which has a `detail` field only if it was given one. Most chains consist of the three
 * methods here, so each track has its own, which saves testing `ok`.
 */
export class Success {
  static {
    addSharedMethods(this);
  }
  declare readonly ok: true;
  declare readonly value: unknown;
  declare readonly detail?: unknown;
  declare readonly error?: undefined;
  declare readonly history?: undefined;

  constructor(value: unknown) {
    this.ok = true;
    this.value = value;
  }

  map(f: Callback): Settled {
    return new Success(f(this.value)).withDetail(this.detail);
  }
  andThen(f: Callback): Settled {
    // Only this copy's Results share its `or`. V8 answers that from the object's shape, whereas
    // the `instanceof` in `lift` walks its prototypes.
    const next = f(this.value) as Settled | undefined;
    return next?.or === this.or ? next : lift(next, "call andThen");
  }
  unwrapOr(_fallback: unknown): unknown {
    return this.value;
  }
}

export interface Failure extends BothTracks {}

/**
 * An Err. Its history is `newer`, then `error`, then `older`. With the error between two lists,
 * `context` and `mapErr` are both O(1), and equal histories have equal fields however they arose.
 */
export class Failure {
  static {
    addSharedMethods(this);
  }
  declare readonly ok: false;
  declare readonly error: unknown;
  declare readonly value?: undefined;
  declare readonly newer: Entries;
  declare readonly older: Entries;

  constructor(error: unknown, newer?: Entries, older?: Entries) {
    this.ok = false;
    this.error = error;
    this.newer = newer;
    this.older = older;
  }

  map(_f: Callback): Settled {
    return this;
  }
  andThen(_f: Callback): Settled {
    return this;
  }
  unwrapOr(fallback: unknown): unknown {
    return fallback;
  }

  get history(): readonly unknown[] {
    let history = histories.get(this);
    if (!history) {
      history = listed({ value: this.error, next: this.older }, listed(this.newer));
      if (history.length > 99) histories.set(this, Object.freeze(history));
    }
    return history;
  }
}

/** A failure, followed by the entries of an earlier one. */
export function after(next: Failure, earlier: Failure): Failure {
  return new Failure(
    next.error,
    next.newer,
    joined(next.older, joined(earlier.newer, { value: earlier.error, next: earlier.older })),
  );
}

/** An Err from a history. If that does not hold `error`, it is what came before. */
export function failureAt(
  error: unknown,
  history: readonly unknown[] = [],
  index: number = history.findIndex((entry) => Object.is(entry, error)),
): Failure {
  return new Failure(
    error,
    linked(history.slice(0, index > 0 ? index : 0)),
    linked(history.slice(index + 1)),
  );
}

/**
 * Anything of a Result's kind as a Result of this copy. Ordinary data is refused, or gives
 * `undefined` if no action is named for the refusal.
 */
export function lift(value: unknown, action: string): Settled;
export function lift(value: unknown): Settled | undefined;
export function lift(value: unknown, action?: string): Settled | undefined {
  // The rare path is apart, so that engines can inline this one.
  return value instanceof Success || value instanceof Failure
    ? value
    : adopt(value as Settled, action);
}

/** `value` may be anything. Its fields are read only if its kind vouches for them. */
function adopt(value: Settled, action?: string): Settled | undefined {
  const kind = read(value, KIND);
  if (kind === "result" || kind === "outcome") {
    return value.ok
      ? new Success(value.value).withDetail(value.detail)
      : failureAt(value.error, value.history);
  }
  if (kind === "is-ok") return new Success(value);
  if (kind === "is-err") return new Failure(value);
  if (action) throw misuse(action, "the result", "a Result", value);
  return undefined;
}

/** An AsyncResult of a promise of a Result. */
export function pending(promise: Promise<unknown>): Pending {
  return new Pending(promise, lift);
}
