import { misuse } from "../_shared/check.ts";
import { checkClass } from "../_core/check.ts";
import type { Fields } from "../_core/kind.ts";
import type { Class } from "../_core/types.ts";
import { AbortedError } from "../async/aborted_error.ts";
import { TimedOutError } from "../async/timed_out_error.ts";
import { classNamed } from "../errors/_revive.ts";
import { DecodeError } from "./decode_error.ts";
import { declarationOf, ErrorDetail } from "../errors/error_detail.ts";
import * as provided from "../errors/errors.ts";
import { isResponseErrorKind, ResponseError } from "../http/response_error.ts";
import { Panic } from "../panic.ts";

/** Finds the class for an encoded error. */
export type ClassFinder = (encoded: Fields) => Class;

/** Looks among the user's classes, then the language's and this module's, and last takes Error. */
export function classFinder(classes: unknown = []): ClassFinder {
  if (typeof classes !== "object" || !classes) {
    throw misuse("call Result.fromJSON", "classes", "a list or a record", classes);
  }
  const isList = Array.isArray(classes);
  const given = new Map<unknown, Class>();
  const named: Class[] = [];
  for (const [name, value] of Object.entries(classes)) {
    const type = checkClass("call Result.fromJSON", value);
    if (isList && declarationOf(type)?.named) named.push(type);
    else given.set(isList ? type.name : name, type);
  }
  const details = { ErrorDetail, ...provided };
  const builtIn = {
    AbortedError,
    AggregateError,
    DecodeError,
    EvalError,
    Panic,
    RangeError,
    ReferenceError,
    // Node 20 has no such class.
    SuppressedError: Reflect.get(globalThis, "SuppressedError") ?? Error,
    SyntaxError,
    TimedOutError,
    TypeError,
    URIError,
  };

  return ({ $error, name, code, kind }) =>
    classNamed(named, name, $error) ??
      (isList ? given.get($error) : undefined) ?? given.get(name) ?? own(builtIn, name) ??
      // Other libraries have a NotFoundError too, whose message `toResponse` must not show.
      (typeof code === "number" ? own(details, name) : undefined) ??
      (isResponseErrorKind(kind) ? own({ ResponseError }, name) : undefined) ?? Error;
}

function own(classes: Record<string, Class>, name: unknown): Class | undefined {
  return typeof name === "string" && Object.hasOwn(classes, name) ? classes[name] : undefined;
}
