/**
 * Where a failed run stands: give it, its JSON text or that text parsed to `resume`.
 *
 * @example
 * ```ts
 * import { assert, assertEquals } from "@std/assert";
 * import { fail, railway } from "@trackside/railway";
 *
 * const outcome = railway<Date>("remind").phase("mail", () => fail("offline")).runSync(new Date(0));
 *
 * assert(!outcome.ok && outcome.checkpoint);
 * assertEquals(outcome.checkpoint.phase, "mail");
 * assertEquals(outcome.checkpoint.value, new Date(0));
 * ```
 */
export interface Checkpoint {
  /** The version of this layout: 2 for a railway with an undo, a fan-out or a wait. */
  readonly format: 1 | 2;
  /** The name of the railway. */
  readonly railway: string;
  /** The railway's `version`. */
  readonly version: number;
  /** The id of the run, which a resumed run keeps, so that idempotency keys stay the same. */
  readonly runId: string;
  /** The phase to run next. A name and not a position, so phases can be added around it. */
  readonly phase: string;
  /** That phase's input, not copied. */
  readonly value: unknown;
  /** The failures so far, newest first. */
  readonly history: readonly unknown[];

  /**
   * The plain data that `JSON.stringify` writes.
   *
   * @throws {TypeError} With the path of a part of `value` that JSON could only keep by changing it.
   */
  toJSON(): Record<string, unknown>;
}

/** Lets checkpoints hold what JSON and the built-in encodings cannot, such as class instances. */
export interface CheckpointCodec {
  /** Turns a whole value, such as a phase's input or a run's final value, into text or data that can be kept. */
  encode(value: unknown): unknown;
  /** Undoes `encode`. A throw refuses the checkpoint. */
  decode(data: unknown): unknown;
}
