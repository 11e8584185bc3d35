import type { Phase } from "../_define/plan.ts";
import { invalidInput, type Schema, type SchemaVerdict } from "../_define/schema.ts";
import { emit, emitEnd, emitStart } from "./events.ts";
import { attempt } from "./retry.ts";
import type { Run } from "./run.ts";
import { settled, type Steps } from "./steps.ts";

/** Gives the schema's output for `value`, or fails the run and gives `undefined`. */
export function* validate(
  run: Run,
  schema: Schema,
  value: unknown,
  subject: "input" | "message" = "input",
): Steps<{ value: unknown } | undefined> {
  try {
    const verdict: SchemaVerdict<unknown> = yield* settled(
      schema["~standard"].validate(value),
      run.signal,
    );
    if (!verdict.issues) return verdict;
    run.fail(invalidInput(run.action, subject, verdict.issues, run.phase));
  } catch (thrown) {
    run.threw(thrown, "the schema");
  }
  return undefined;
}

/**
 * Runs one phase with all its options and events. Whatever goes wrong ends up in `run`. `work` is
 * what the phase does, and gives the number of attempts, or `undefined` if it has not ended.
 */
export function* runPhase(run: Run, phase: Phase, work?: Steps<number | undefined>): Steps {
  const { name, when, schema, kind } = phase;
  const previous = run.phase;
  run.phase = name;
  if (run.failIfAborted()) return;
  try {
    if (when && !(yield* settled(when(run.value), run.signal))) {
      run.phase = previous;
      run.index++;
      return emit(run, phase, { type: "skip" });
    }
  } catch (thrown) {
    run.threw(thrown, "its when option");
  }

  const started = emitStart(run, phase);
  if (schema && kind === "phase" && run.status === "running") {
    yield* validate(run, schema, run.value);
  }
  const begins = run.status === "running" && !run.failIfAborted();
  emitEnd(run, phase, begins ? yield* work ?? attempt(run, phase) : 0, started);
}
