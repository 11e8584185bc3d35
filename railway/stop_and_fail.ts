import { asText, mark } from "./_core/kind.ts";
import { describe } from "./_outcome/report.ts";
import { quote } from "./_shared/show.ts";

/** What {@linkcode stop} gives: returned by a phase, it ends the run as a success. */
export interface Stop<T> {
  /** Marks the kind for the compiler. It does not exist at run time. */
  readonly "~kind": "railway-stop";
  /** The value of the stopped outcome. */
  readonly value: T;
}

/** What {@linkcode fail} gives: returned by a phase, it fails the run. */
export interface Fail<E> {
  /** Marks the kind for the compiler. It does not exist at run time. */
  readonly "~kind": "railway-fail";
  /** The error of the failed outcome. */
  readonly error: E;
}

function literal(held: unknown): string {
  return typeof held === "string" ? quote(held) : describe(held);
}

class StopRequest<T> implements Stop<T> {
  static readonly marked = /* @__PURE__ */ mark(this, "railway-stop", asText);
  declare readonly "~kind": "railway-stop";
  readonly value: T;

  constructor(value: T) {
    this.value = value;
  }

  toString(): string {
    return `Stop(${literal(this.value)})`;
  }
}

class FailRequest<E> implements Fail<E> {
  static readonly marked = /* @__PURE__ */ mark(this, "railway-fail", asText);
  declare readonly "~kind": "railway-fail";
  readonly error: E;

  constructor(error: E) {
    this.error = error;
  }

  toString(): string {
    return `Fail(${literal(this.error)})`;
  }
}

/** Return this from a phase to end the run early, as a success with no value. */
export function stop(): Stop<undefined>;
/**
 * Return this from a phase to end the run early, as a success with `value`. It is returned and not
 * thrown, so the phase's own `catch` cannot swallow it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { railway, stop } from "@trackside/railway";
 *
 * const invert = railway<number>("invert").phase("divide", (n) => n === 0 ? stop("zero") : 1 / n);
 *
 * assertEquals(invert.runSync(0).status, "stopped");
 * ```
 */
export function stop<T>(value: T): Stop<T>;
export function stop(value?: unknown): Stop<unknown> {
  return new StopRequest(value);
}

/** Return this from a phase to fail the run, with `undefined` as its error. */
export function fail(): Fail<undefined>;
/**
 * Return this from a phase to fail the run with `error`. Its type, a literal's too, joins the
 * railway's error type.
 *
 * @example
 * ```ts
 * import { assert, assertEquals } from "@std/assert";
 * import { fail, railway } from "@trackside/railway";
 *
 * const invert = railway<number>("invert").phase("divide", (n) => n === 0 ? fail("zero") : 1 / n);
 * const outcome = invert.runSync(0);
 *
 * assert(!outcome.ok);
 * assertEquals(outcome.error, "zero");
 * ```
 */
export function fail<const E>(error: E): Fail<E>;
export function fail(error?: unknown): Fail<unknown> {
  return new FailRequest(error);
}
