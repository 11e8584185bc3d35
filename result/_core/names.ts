import { read } from "./kind.ts";

/** The names that an error answers to, its own first. `recover` and `matchError` both go by them. */
export function namesOf(error: unknown): readonly unknown[] {
  // An ErrorDetail lists its names, as the compiler may know it by more than one.
  return read(error, Symbol.for("trackside.names")) as unknown[] | undefined ??
    [read(error, "name") ?? error];
}
