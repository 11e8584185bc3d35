import { misuse } from "../_shared/check.ts";
import { checkClass } from "../_core/check.ts";
import { type Fields, read } from "../_core/kind.ts";
import type { Class } from "../_core/types.ts";
import { AbortedError } from "../async/aborted_error.ts";
import { DecodeError } from "./decode_error.ts";
import { ErrorDetail } from "../errors/error_detail.ts";
import * as provided from "../errors/errors.ts";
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
  for (const [name, value] of Object.entries(classes)) {
    const type = checkClass("call Result.fromJSON", value);
    given.set(isList ? type.name : name, type);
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
    SyntaxError,
    TypeError,
    URIError,
  };

  return ({ $error, name, code }) =>
    (isList ? given.get($error) : undefined) ?? given.get(name) ?? own(builtIn, name) ??
      // Other libraries have a NotFoundError too, whose message `toResponse` must not show.
      (typeof code === "number" ? own(details, name) : undefined) ?? Error;
}

function own(classes: Record<string, Class>, name: unknown): Class | undefined {
  return typeof name === "string" && Object.hasOwn(classes, name) ? classes[name] : undefined;
}

/** A real error of the class, with these fields, made without running its constructor. */
export function revive(type: Class, fields: readonly (readonly [string, unknown])[]): Error {
  const error: Error = Object.setPrototypeOf(new Error(), type.prototype);
  // Where the error was decoded says nothing about where it happened.
  delete error.stack;
  for (const [key, value] of fields) {
    if ((key === "name" || key === "message") && read(error, key) === value) continue;
    const hidden = key === "message" || key === "cause" || key === "stack" ||
      (key === "errors" && error instanceof AggregateError);
    Object.defineProperty(error, key, {
      value,
      enumerable: !hidden,
      writable: true,
      configurable: true,
    });
  }
  return error;
}
