import { misuse } from "../../option/_shared/check.ts";
import type { Option } from "../../option/mod.ts";
import { valueOrEnd } from "../collections/_source.ts";

/** An error that can say what caused it, as Rust's `Error` trait does. */
export interface ErrorLike {
  /** What went wrong. */
  readonly message: string;
  /** The error beneath this one. */
  source(): Option<ErrorLike | Error>;
}

/**
 * The error itself, then each one beneath it. It follows `source()`, or `cause` where there is no
 * such method, and ends at a repeat or at a cause that has no `message`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { sources } from "@trackside/std/rustic";
 *
 * const error: Error = new Error("Cannot save", { cause: new Error("Disk full") });
 * assertEquals(sources(error).map(({ message }) => message), ["Cannot save", "Disk full"]);
 * ```
 */
export function sources(error: ErrorLike | Error): (ErrorLike | Error)[] {
  if (!hasMessage(error)) throw misuse("list sources", "error", "an error", error);
  const chain = new Set<ErrorLike | Error>();
  for (let link: unknown = error; hasMessage(link) && !chain.has(link); link = beneath(link)) {
    chain.add(link);
  }
  return [...chain];
}

function hasMessage(value: unknown): value is ErrorLike | Error {
  return typeof Object(value).message === "string";
}

function beneath(error: Partial<ErrorLike & Error>): unknown {
  if (typeof error.source !== "function") return error.cause;
  return valueOrEnd(error.source(), "follow source()");
}
