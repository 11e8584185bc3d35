import { read } from "./kind.ts";

/** The key under which an error lists its names, if the compiler may know it by more than one. */
export const NAMES = Symbol.for("trackside.names");

/** The names that an error answers to, its own first. `recover` and `matchError` both go by them. */
export function namesOf(error: unknown): readonly unknown[] {
  // Only an ErrorDetail has the key, and it holds a list.
  return read(error, NAMES) as unknown[] | undefined ?? [read(error, "name") ?? error];
}
