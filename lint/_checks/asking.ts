// ESLint's rules cannot wait, and TypeScript 7 answers only with promises. So that one set of checks
// serves both, a check is a generator that yields each answer, and its caller waits or does not.
import type { Answer } from "./compiler.ts";

/** Work that asks the compiler questions, and gives a `T`. */
export type Asking<T> = Generator<unknown, T, unknown>;

/** The `await` of a check. */
export function* ask<T>(answer: Answer<T>): Asking<T> {
  // Both functions below send back what was yielded, settled.
  return (yield answer) as T;
}

/** Runs work on a compiler that answers at once. */
export function answerNow<T>(work: Asking<T>): T {
  let step = work.next();
  while (!step.done) step = work.next(step.value);
  return step.value;
}

/** Runs work on any compiler. */
export async function answerLater<T>(work: Asking<T>): Promise<T> {
  let step = work.next();
  while (!step.done) step = work.next(await step.value);
  return step.value;
}
