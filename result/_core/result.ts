// What a Result and an AsyncResult are at run time. Each makes the other, so they share a file. The
// types that users see, with their docs, are in `../result.ts`.
//
// Fields are declared and then assigned in constructors, which is faster than class fields, and are
// all enumerable, so that test matchers tell Results apart. Every bundle holds all of this file, and
// the order of its imports and methods was measured to make that 80 bytes smaller when gzipped.
import { namesOf } from "./names.ts";
import { causesOf } from "../history/_causes.ts";
import { type Callback, type Fields, KIND, read, resolve } from "./kind.ts";
import { toPlain } from "../json/_plain.ts";
import { render } from "../history/_report.ts";
import { type Entries, isDivider, joined, linked, listed, visible } from "../history/_entries.ts";
import { print } from "./print.ts";
import type { StackOptions } from "../json/encoded_result.ts";
import { Panic } from "../panic.ts";
import { Cursor } from "./iterator.ts";

/** A Result of this copy of the module. */
export type Settled = ResultValue | Failure;

/** The fields in which the two tracks differ. */
type Field = "ok" | "value" | "detail" | "error" | "history" | "newer" | "older";

/**
 * Long histories that have been read, so that indexing one in a loop is linear. A short one is built
 * afresh for each reader, which costs far less than freezing and keeping it.
 */
const histories = new WeakMap<Failure, readonly unknown[]>();

/**
 * A Result, with the methods of both tracks. An Ok needs nothing more, so it is a plain one of
 * these, with a `detail` field only if it was given one. A class of its own would slow each async
 * step, as a promise searches every prototype for `then`.
 */
class ResultValue {
  declare readonly ok: true;
  declare readonly value: unknown;
  declare readonly detail?: unknown;
  declare readonly error?: undefined;
  declare readonly history?: undefined;
  declare readonly newer?: undefined;
  declare readonly older?: undefined;

  constructor(value: unknown) {
    this.ok = true;
    this.value = value;
  }
  get [KIND](): string {
    return "result";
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
    return render(
      entriesOf(this).find(isDivider)?.nest(entriesOf(this)) ?? this.history ?? [],
      options?.stack,
    );
  }

  /** `JSON.stringify` passes a key, which has no `stack`. Only `Result.encode` passes options. */
  toJSON(this: Settled, options?: StackOptions): Fields {
    if (this.ok) return { ok: true, value: this.value };
    const history = this.history.map((entry) => toPlain(entry, options?.stack, true));
    const errorIndex = visible(listed(this.newer)).length;
    const error = history[errorIndex];
    return {
      ok: false,
      error,
      ...history.length > 1 && { history },
      ...entriesOf(this).find(isDivider)?.encode(entriesOf(this)),
      // Written only if a reader that looks for the error might stop at a newer entry.
      ...history.findIndex((entry) => entry === error || typeof entry !== "string") < errorIndex &&
        { errorIndex },
    };
  }
  toString(this: Settled): string {
    return this.ok ? `Ok(${print(this.value)})` : `Err(${print(this.error)})`;
  }
  pipe(...fns: Callback[]): unknown {
    return fns.reduce<unknown>((value, f) => f(value), this);
  }
  toAsync(this: Settled): Pending {
    return new Pending(Promise.resolve(this));
  }
  [Symbol.iterator](this: Settled): unknown {
    return new Cursor(this, this);
  }
  toPair(this: Settled): unknown[] {
    return [this.value, this.error];
  }
  [Symbol.for("nodejs.util.inspect.custom")](
    this: Settled,
    depth: number | null,
    options: object,
    inspect?: (value: unknown, options: object) => string,
  ): string {
    if (this.newer ?? this.older) return `Err(${this.report({ stack: true })})`;
    // The inner call knows nothing of the outer one, so only a finite depth ends a cycle. Vitest
    // passes no `inspect`.
    const nested = (held: unknown) =>
      typeof held === "string" || !inspect
        ? print(held)
        : inspect(held, { ...options, depth: (depth ?? 20) - 1 });
    return this.ok ? `Ok(${nested(this.value)})` : `Err(${nested(this.error)})`;
  }

  expect(this: Settled, message: string): unknown {
    if (this.ok) return this.value;
    throw new Panic(`${message}: ${this.report()}`, { cause: this.error });
  }
  expectErr(this: Settled, message: string): unknown {
    if (!this.ok) return this.error;
    throw new Panic(`${message}: ${render([print(this.value)])}`, { cause: this.value });
  }
  match(this: Settled, arms: { onOk: Callback; onErr: Callback }): unknown {
    return this.ok ? arms.onOk(this.value) : arms.onErr(this.error);
  }
  unwrapErr(this: Settled): unknown {
    return this.expectErr("Cannot unwrapErr an Ok");
  }
  mapOr(this: Settled, fallback: unknown, f: Callback): unknown {
    return this.ok ? f(this.value) : fallback;
  }
  unwrap(this: Settled): unknown {
    return this.expect("Cannot unwrap an Err");
  }
  mapOrElse(this: Settled, onErr: Callback, f: Callback): unknown {
    return this.ok ? f(this.value) : onErr(this.error);
  }
  unwrapOrElse(this: Settled, f: Callback): unknown {
    return this.ok ? this.value : f(this.error);
  }
  orThrow(this: Settled, toError?: Callback): unknown {
    if (this.ok) return this.value;
    throw toError ? toError(this.error) : this.error;
  }

  context(this: Settled, note: unknown): Settled {
    return this.ok
      ? this
      : new Failure(this.error, { value: resolve(note, this.error), next: this.newer }, this.older);
  }
  recover(this: Settled, name: unknown, f: Callback): Settled {
    return this.orElse((error) => namesOf(error).includes(name) ? f(error) : this);
  }
  withError(this: Settled, error: unknown): Settled {
    return this.ok ? this : after(new Failure(error), this);
  }
  mapErr(this: Settled, f: Callback): Settled {
    return this.ok ? this : new Failure(f(this.error), this.newer, this.older);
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
  or(this: Settled, other: unknown): Settled {
    return this.ok ? this : lift(other, "call or");
  }

  finally(this: Settled, f: Callback): Settled {
    const cleanUp = lift(f());
    return cleanUp?.ok !== false
      ? this
      : this.ok
      ? cleanUp
      : new Failure(this.error, linked(entriesOf(cleanUp), this.newer), this.older);
  }
  tapErr(this: Settled, f: Callback): Settled {
    if (!this.ok) f(this.error);
    return this;
  }
  tap(this: Settled, f: Callback): Settled {
    if (this.ok) f(this.value);
    return this;
  }

  andThrough(this: Settled, f: Callback): Settled {
    return this.andThen(f).and(this);
  }
  and(this: Settled, other: unknown): Settled {
    return this.andThen(() => other);
  }
  withDetail(this: Settled, detail: unknown): Settled {
    return this.ok && detail ? Object.assign(new ResultValue(this.value), { detail }) : this;
  }
  ensure(this: Settled, f: Callback, toError: Callback): Settled {
    return this.ok && !f(this.value) ? new Failure(toError(this.value)) : this;
  }
  flatten(this: Settled): Settled {
    return this.andThen((value) => value);
  }
  when(this: Settled, condition: unknown, f: Callback): Settled {
    return this.ok && resolve(condition, this.value) ? this.andThen(f) : this;
  }

  isOkAnd(this: Settled, f: Callback): boolean {
    return this.ok && !!f(this.value);
  }
  isOk(this: Settled): boolean {
    return this.ok;
  }
  isErr(this: Settled): boolean {
    return !this.ok;
  }
  isErrAnd(this: Settled, f: Callback): boolean {
    return !this.ok && !!f(this.error);
  }

  // These three are an Ok's. Most chains consist of them, so an Err has its own and none tests `ok`.
  unwrapOr(_fallback: unknown): unknown {
    return this.value;
  }
  map(f: Callback): Settled {
    return new ResultValue(f(this.value)).withDetail(this.detail);
  }
  andThen(f: Callback): Settled {
    // Only this copy's Results share its `or`. V8 answers that from the object's shape, whereas
    // the `instanceof` in `lift` walks its prototypes.
    const next = f(this.value) as Settled | undefined;
    return next?.or === this.or ? next : lift(next, "call andThen");
  }
}

// Other files make only Oks with it.
export { ResultValue as Success };

export interface Failure extends Omit<ResultValue, Field> {}

/**
 * An Err. Its history is `newer`, then `error`, then `older`. With the error between two lists,
 * `context` and `mapErr` are both O(1), and equal histories have equal fields however they arose.
 */
export class Failure {
  static {
    // Not `extends`: a derived constructor makes a chain twice as slow.
    Object.setPrototypeOf(this.prototype, ResultValue.prototype);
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
      history = visible(entriesOf(this));
      if (history.length > 99) histories.set(this, Object.freeze(history));
    }
    return history;
  }
}

/** The entries of a failure's history, with its dividers. */
export function entriesOf(failure: Settled): unknown[] {
  return listed({ value: failure.error, next: failure.older }, listed(failure.newer));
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

/** `value` may be anything. Its fields are read only if its kind vouches for them. */
function adopt(value: Settled, action?: string): Settled | undefined {
  const kind = read(value, KIND);
  if (kind === "result" || kind === "outcome") {
    return value.ok
      ? new ResultValue(value.value).withDetail(value.detail)
      : failureAt(value.error, value.history);
  }
  if (kind === "is-ok") return new ResultValue(value);
  if (kind === "is-err") return new Failure(value);
  if (!action) return undefined;
  // Worded as `misuse` does, which with its `show` was measured to add 200 bytes to every bundle.
  throw new TypeError(
    `Cannot ${action}: the result must be a Result, got ${render([print(value, true)])}`,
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
  return value instanceof ResultValue ? value : adopt(value as Settled, action);
}

/** The methods of a Result that take one callback and call it with what is held. */
type Step = "map" | "mapErr" | "andThrough" | "orElse" | "tap" | "tapErr" | "context";

/** An object whose methods are reached by name. The public types have matched the arguments. */
type Methods = Record<string, Callback>;

/**
 * An AsyncResult. Each step hangs on the native promise of the one before, so it runs once, and in
 * the async context of the code that added it.
 */
export class Pending {
  static {
    // The methods that are not written out below leave the Result, and give a promise of its answer.
    // A promise is always truthy and JSON cannot wait, so the tests and `toJSON` are left out.
    for (const name of Object.getOwnPropertyNames(ResultValue.prototype)) {
      if (/^is|JSON/.test(name)) continue;
      (this.prototype as object as Methods)[name] ??= async function (this: Pending, ...args) {
        // Engines trace a Panic back to the caller through `await`, but not through `then`.
        return (lift(await this.promise, this.action) as object as Methods)[name]!(...args);
      };
    }
  }
  /** What the last step answered. Its readers check it, which saves each step a promise. */
  declare readonly promise: Promise<unknown>;
  /** Which call is refused if that answer is no Result. */
  declare readonly action: string;

  constructor(promise: Promise<unknown>, action = "call andThen") {
    this.promise = promise;
    this.action = action;
  }
  get [Symbol.toStringTag](): string {
    return "AsyncResult";
  }

  then<A = Settled, B = never>(
    onResult?: ((result: Settled) => A | PromiseLike<A>) | null,
    onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this.promise.then<A | B, B>((answer) => {
      const result = lift(answer);
      // A refusal thrown here would miss `onRejected`, so it takes a promise of its own.
      return result && onResult
        ? onResult(result)
        : this.promise.then((answer) => lift(answer, this.action)).then(onResult, onRejected);
    }, onRejected);
  }
  catch(onRejected?: Callback | null): Promise<unknown> {
    return this.then(null, onRejected);
  }

  async orThrow(toError?: Callback): Promise<unknown> {
    return (toError ? await this.mapErr(toError) : await this).orThrow();
  }
  async *[Symbol.asyncIterator](): AsyncGenerator<Settled, unknown> {
    const result = lift(await this.promise, this.action);
    return result.ok ? result.value : yield result;
  }
  pipe(...fns: Callback[]): unknown {
    return fns.reduce<unknown>((value, f) => f(value), this);
  }
  toAsync(): Pending {
    return this;
  }

  andThen(f: Callback): Pending {
    return new Pending(
      this.promise.then((answer) => {
        const result = lift(answer, this.action);
        const given = result.ok ? f(result.value) : result;
        // Engines adopt a native promise far faster than any other thenable.
        return given instanceof Pending ? given.promise : given;
      }),
    );
  }
  recover(name: unknown, f: Callback): Pending {
    return this.orElse((error) => namesOf(error).includes(name) ? f(error) : this);
  }
  flatten(): Pending {
    return this.andThen((value) => value);
  }
  when(condition: unknown, f: Callback): Pending {
    return this.andThen(async (value) => await resolve(condition, value) ? f(value) : this);
  }
  withError(error: unknown): Pending {
    return new Pending(this.then((result) => result.withError(error)));
  }
  ensure(f: Callback, toError: Callback): Pending {
    return this.andThen(async (value) => await f(value) ? this : new Failure(await toError(value)));
  }
  and(other: unknown): Pending {
    return this.andThen(() => other);
  }
  withDetail(detail: unknown): Pending {
    return new Pending(this.then((result) => result.withDetail(detail)));
  }
  or(other: unknown): Pending {
    return new Pending(this.then(async (result) => result.or(result.ok || await other)));
  }
  finally(f?: Callback | null): Pending {
    return new Pending(
      this.then(async (result) => {
        const answer = await f?.();
        return result.finally(() => answer);
      }, async (reason) => {
        await f?.();
        throw reason;
      }),
    );
  }

  andThrough(f: Callback): Pending {
    return new Pending(step(this, "andThrough", true, f));
  }
  orElse(f: Callback): Pending {
    return new Pending(step(this, "orElse", false, f));
  }
  mapErr(f: Callback): Pending {
    return new Pending(step(this, "mapErr", false, f));
  }
  map(f: Callback): Pending {
    return new Pending(step(this, "map", true, f));
  }
  tap(f: Callback): Pending {
    return new Pending(step(this, "tap", true, f));
  }
  tapErr(f: Callback): Pending {
    return new Pending(step(this, "tapErr", false, f));
  }
  context(note: unknown): Pending {
    return new Pending(step(this, "context", false, (error) => resolve(note, error)));
  }
}

/**
 * Runs `f` if the result is on the given track, waits for its answer, and hands that answer to the
 * method of the same name on the Result. So each method's meaning is written only once.
 */
async function step(
  source: Pending,
  name: Step,
  onOk: boolean,
  f: Callback,
): Promise<unknown> {
  const result = lift(await source.promise, source.action);
  const answer = onOk === result.ok && await result.mapOrElse(f, f);
  return result[name](() => answer);
}

/** An AsyncResult of a promise of a Result. */
export function pending(promise: Promise<unknown>): Pending {
  return new Pending(promise);
}
