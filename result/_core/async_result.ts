// What an AsyncResult is at run time. The types that users see are in `async_result.ts`.
import { type Callback, read } from "./kind.ts";
import { Failure, lift, resolve, type Settled } from "./result.ts";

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

export interface Pending extends Record<typeof EXITS[number], Callback> {}

/**
 * An AsyncResult. Each step hangs on the native promise of the one before, so it runs once, and in
 * the async context of the code that added it.
 */
export class Pending {
  static {
    for (const name of EXITS) {
      this.prototype[name] = function (this: Pending, ...args) {
        // The public types have matched the arguments to the method.
        return this.then((result) => (result[name] as Callback)(...args));
      };
    }
  }
  /** What the last step answered. Its readers check it, which saves each step a promise. */
  declare readonly promise: Promise<unknown>;

  constructor(promise: Promise<unknown>) {
    this.promise = promise;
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
        : this.promise.then(checked).then(onResult, onRejected);
    }, onRejected);
  }

  map(f: Callback): Pending {
    return new Pending(step(this.promise, "map", true, f));
  }
  andThrough(f: Callback): Pending {
    return new Pending(step(this.promise, "andThrough", true, f));
  }
  tap(f: Callback): Pending {
    return new Pending(step(this.promise, "tap", true, f));
  }
  mapErr(f: Callback): Pending {
    return new Pending(step(this.promise, "mapErr", false, f));
  }
  orElse(f: Callback): Pending {
    return new Pending(step(this.promise, "orElse", false, f));
  }
  tapErr(f: Callback): Pending {
    return new Pending(step(this.promise, "tapErr", false, f));
  }
  context(note: unknown): Pending {
    return new Pending(step(this.promise, "context", false, (error) => resolve(note, error)));
  }
  recover(name: unknown, f: Callback): Pending {
    return this.orElse((error) => (read(error, "name") ?? error) === name ? f(error) : this);
  }

  andThen(f: Callback): Pending {
    return new Pending(this.promise.then((answer) => {
      const result = checked(answer);
      const next = result.ok ? f(result.value) : result;
      // Engines adopt a native promise far faster than any other thenable.
      return next instanceof Pending ? next.promise : next;
    }));
  }
  and(other: unknown): Pending {
    return this.andThen(() => other);
  }
  flatten(): Pending {
    return this.andThen((value) => value);
  }
  ensure(f: Callback, toError: Callback): Pending {
    return this.andThen(async (value) => await f(value) ? this : new Failure(await toError(value)));
  }
  when(condition: unknown, f: Callback): Pending {
    return this.andThen(async (value) => await resolve(condition, value) ? f(value) : this);
  }
  finally(f: Callback): Pending {
    return new Pending(this.then(async (result) => {
      const answer = await f();
      return result.finally(() => answer);
    }, async (reason) => {
      await f();
      throw reason;
    }));
  }
  or(other: unknown): Pending {
    return new Pending(this.then(async (result) => result.or(result.ok || await other)));
  }
  withError(error: unknown): Pending {
    return new Pending(this.then((result) => result.withError(error)));
  }
  withDetail(detail: unknown): Pending {
    return new Pending(this.then((result) => result.withDetail(detail)));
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
  async *[Symbol.asyncIterator](): AsyncGenerator<Failure, unknown> {
    const result = checked(await this.promise);
    return result.ok ? result.value : yield result;
  }
}

/** Only the callback of `andThen` can have answered with what is no Result. */
function checked(answer: unknown): Settled {
  return lift(answer, "andThen");
}

/**
 * Runs `f` if the result is on the given track, waits for its answer, and hands that answer to the
 * method of the same name on the Result. So each method's meaning is written only once.
 */
async function step(
  source: Promise<unknown>,
  name: Step,
  onOk: boolean,
  f: Callback,
): Promise<Settled> {
  const result = checked(await source);
  const answer = result.ok === onOk && await result.mapOrElse(f, f);
  return result[name](() => answer);
}
