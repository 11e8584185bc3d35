import { isError } from "./_core/kind.ts";

/** Why the railway itself, and not a phase's own `fail` or Err, failed a run. */
export type RailwayErrorKind =
  | "threw"
  | "invalid-input"
  | "timeout"
  | "aborted"
  | "unknown-phase"
  | "bad-checkpoint"
  | "store";

/** One thing that a schema found wrong. */
export interface RailwayIssue {
  /** The keys that lead to the wrong value; empty for the input as a whole. */
  readonly path: readonly PropertyKey[];
  /** The schema's own words. */
  readonly message: string;
}

/**
 * A failure that no phase returned: a throw, a timeout, a refused input and so on.
 *
 * @example
 * ```ts
 * import { assert, assertEquals } from "@std/assert";
 * import { railway } from "@trackside/railway";
 *
 * const outcome = railway<string>("load").phase("parse", (text) => new URL(text)).runSync("?");
 *
 * assert(!outcome.ok);
 * assertEquals(outcome.error.kind, "threw");
 * assert(outcome.error.cause instanceof TypeError);
 * ```
 */
export class RailwayError extends Error {
  /** Tells it from other errors in a union. */
  override readonly name = "RailwayError";
  /** What happened. For `"threw"`, `cause` is the thrown value; for `"aborted"`, the reason. */
  readonly kind: RailwayErrorKind;
  /** The phase that it happened at, if the run had reached one. */
  declare readonly phase?: string;
  /** Everything that the schema found, for `"invalid-input"`. */
  declare readonly issues?: readonly RailwayIssue[];

  /** Makes an error of that kind. Runs make their own; this is for tests and adapters. */
  constructor(
    kind: RailwayErrorKind,
    message: string,
    options?: { cause?: unknown; phase?: string | undefined; issues?: readonly RailwayIssue[] },
  ) {
    super(message, options);
    this.kind = kind;
    if (options?.phase !== undefined) this.phase = options.phase;
    if (options?.issues !== undefined) this.issues = options.issues;
  }
}

/** The kind of a `RailwayError`, also of one from another copy of this module. */
export function kindOf(error: unknown): RailwayErrorKind | undefined {
  try {
    // The name vouches for the field's type.
    return isError(error) && error.name === "RailwayError"
      ? (error as RailwayError).kind
      : undefined;
  } catch {
    // A phase can fail with anything, even with what cannot be read.
    return undefined;
  }
}
