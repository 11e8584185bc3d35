// ESLint's rules cannot wait, and TypeScript 7 answers only with promises. So that one set of checks
// serves both, a check is a generator that yields each answer, and its caller waits or does not.
import type { Answer } from "./compiler.ts";

/** Work that asks the compiler questions, and gives a `T`. */
export type Asking<T> = Generator<unknown, T, unknown>;

class Together {
  readonly works: readonly Asking<unknown>[];

  constructor(works: readonly Asking<unknown>[]) {
    this.works = works;
  }
}

/** The `await` of a check. It gives `undefined` if the compiler has no answer. */
export function* ask<T>(answer: Answer<T>): Asking<T | undefined> {
  // Both functions below send back what was yielded, settled.
  return (yield answer) as T;
}

/** The `Promise.all` of a check. TypeScript 7 then gets many questions in one message. */
export function* all<T>(works: readonly Asking<T>[]): Asking<T[]> {
  // Both functions below send back what each piece of work gave.
  return (yield new Together(works)) as T[];
}

/** Runs work on a compiler that answers at once. */
export function answerNow<T>(work: Asking<T>): T {
  let step = work.next();
  while (!step.done) {
    const { value } = step;
    step = work.next(value instanceof Together ? value.works.map(answerNow) : value);
  }
  return step.value;
}

/** Runs work on any compiler. */
export async function answerLater<T>(work: Asking<T>): Promise<T> {
  let step = work.next();
  while (!step.done) {
    const { value } = step;
    const answer = value instanceof Together ? Promise.all(value.works.map(answerLater)) : value;
    step = work.next(await Promise.resolve(answer).catch(noAnswer));
  }
  return step.value;
}

/** TypeScript 7.0 fails to describe a `[]` that is a tuple. Nothing in that can be dropped. */
function noAnswer(error: unknown): undefined {
  if (!String(error).includes("not *checker.TupleType")) throw error;
}
