// What an AsyncResult is at run time. The types that users see are in `../result.ts`.
import { type Callback, resolve } from "./kind.ts";
import { namesOf } from "./names.ts";

/** The methods of a Result that take one callback and call it with what is held. */
type Step = "map" | "mapErr" | "andThrough" | "orElse" | "tap" | "tapErr" | "context";

/** The methods that leave a Result. On an AsyncResult, each gives a promise of the same answer. */
const EXITS = [
  "mapOr",
  "mapOrElse",
  "match",
  "unwrapOr",
  "unwrapOrElse",
  "expect",
  "expectErr",
  "unwrap",
  "unwrapErr",
  "findError",
  "rootCause",
  "report",
  "toPair",
] as const;

/** The methods of a Result that an AsyncResult hands its work to. */
type Method =
  | Step
  | typeof EXITS[number]
  | "ensure"
  | "finally"
  | "or"
  | "orThrow"
  | "withDetail"
  | "withError";

/** What an AsyncResult knows of the Result that it gives. */
interface Settled extends Record<Method, Forwarded> {
  readonly ok: boolean;
  readonly value?: unknown;
}

/** Written as a method, so that any parameters fit: the public types have matched the arguments. */
type Forwarded = { method(...args: unknown[]): unknown }["method"];

/** Makes a Result of an answer. What is none is refused, or gives `undefined` if no action is named. */
interface Lift {
  (answer: unknown, action: string): Settled;
  (answer: unknown): Settled | undefined;
}

export interface Pending extends Record<typeof EXITS[number], Callback> {}

/**
 * An AsyncResult. Each step hangs on the native promise of the one before, so it runs once, and in
 * the async context of the code that added it.
 */
export class Pending {
  static {
    for (const name of EXITS) {
      this.prototype[name] = function (this: Pending, ...args) {
        return this.then((result) => result[name](...args));
      };
    }
  }
  /** What the last step answered. Its readers check it, which saves each step a promise. */
  declare readonly promise: Promise<unknown>;
  /** Handed in by the Result, which makes AsyncResults and so cannot be imported here. */
  declare readonly lift: Lift;

  constructor(promise: Promise<unknown>, lift: Lift) {
    this.promise = promise;
    this.lift = lift;
  }
  then<A = Settled, B = never>(
    onResult?: ((result: Settled) => A | PromiseLike<A>) | null,
    onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this.promise.then<A | B, B>((answer) => {
      const result = this.lift(answer);
      // A refusal thrown here would miss `onRejected`, so it takes a promise of its own.
      return result && onResult
        ? onResult(result)
        : this.promise.then(() => checked(this, answer)).then(onResult, onRejected);
    }, onRejected);
  }

  map(f: Callback): Pending {
    return next(this, step(this, "map", true, f));
  }
  andThrough(f: Callback): Pending {
    return next(this, step(this, "andThrough", true, f));
  }
  tap(f: Callback): Pending {
    return next(this, step(this, "tap", true, f));
  }
  mapErr(f: Callback): Pending {
    return next(this, step(this, "mapErr", false, f));
  }
  orElse(f: Callback): Pending {
    return next(this, step(this, "orElse", false, f));
  }
  tapErr(f: Callback): Pending {
    return next(this, step(this, "tapErr", false, f));
  }
  context(note: unknown): Pending {
    return next(this, step(this, "context", false, (error) => resolve(note, error)));
  }
  recover(name: unknown, f: Callback): Pending {
    return this.orElse((error) => namesOf(error).includes(name) ? f(error) : this);
  }

  andThen(f: Callback): Pending {
    return next(
      this,
      this.promise.then((answer) => {
        const result = checked(this, answer);
        const given = result.ok ? f(result.value) : result;
        // Engines adopt a native promise far faster than any other thenable.
        return given instanceof Pending ? given.promise : given;
      }),
    );
  }
  and(other: unknown): Pending {
    return this.andThen(() => other);
  }
  flatten(): Pending {
    return this.andThen((value) => value);
  }
  ensure(f: Callback, toError: Callback): Pending {
    return this.andThen(async (value) => {
      if (await f(value)) return this;
      const error = await toError(value);
      return (await this).ensure(() => false, () => error);
    });
  }
  when(condition: unknown, f: Callback): Pending {
    return this.andThen(async (value) => await resolve(condition, value) ? f(value) : this);
  }
  finally(f: Callback): Pending {
    return next(
      this,
      this.then(async (result) => {
        const answer = await f();
        return result.finally(() => answer);
      }, async (reason) => {
        await f();
        throw reason;
      }),
    );
  }
  or(other: unknown): Pending {
    return next(this, this.then(async (result) => result.or(result.ok || await other)));
  }
  withError(error: unknown): Pending {
    return next(this, this.then((result) => result.withError(error)));
  }
  withDetail(detail: unknown): Pending {
    return next(this, this.then((result) => result.withDetail(detail)));
  }

  orThrow(toError?: Callback): Promise<unknown> {
    return (toError ? this.mapErr(toError) : this).then((result) => result.orThrow());
  }
  toAsync(): Pending {
    return this;
  }
  pipe(...fns: Callback[]): unknown {
    return fns.reduce<unknown>((value, f) => f(value), this);
  }
  async *[Symbol.asyncIterator](): AsyncGenerator<Settled, unknown> {
    const result = checked(this, await this.promise);
    return result.ok ? result.value : yield result;
  }
}

/** The AsyncResult that follows another. */
function next(before: Pending, promise: Promise<unknown>): Pending {
  return new Pending(promise, before.lift);
}

/** Only the callback of `andThen` can have answered with what is no Result. */
function checked(from: Pending, answer: unknown): Settled {
  return from.lift(answer, "call andThen");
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
  const result = checked(source, await source.promise);
  const answer = result.ok === onOk && await result.mapOrElse(f, f);
  return result[name](() => answer);
}
