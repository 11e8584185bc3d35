import { read } from "../_core/kind.ts";
import type { Class } from "../_core/types.ts";
import { declarationOf, isErrorDetail } from "./error_detail.ts";

/**
 * The class that declares the name. Subclasses share their parent's, so among several this takes the
 * one called `className`, and otherwise their parent.
 */
export function classNamed(
  classes: readonly Class[],
  name: unknown,
  className?: unknown,
): Class | undefined {
  const found = classes.filter((type) => (declarationOf(type) ?? type).name === name);
  return found.find((type) => type.name === className) ??
    found.find((type) => !found.some((other) => type.prototype instanceof other));
}

/** A real error of the class, with these fields, made without running its constructor. */
export function revive(type: Class, fields: readonly (readonly [string, unknown])[]): Error {
  const error: Error = Object.setPrototypeOf(new Error(), type.prototype);
  // Where the error was decoded says nothing about where it happened.
  delete error.stack;
  const isDetail = isErrorDetail(error);
  const hidden = ["message", "cause", "stack"];
  if (error instanceof AggregateError) hidden.push("errors");
  if (fields.some(([key, value]) => key === "name" && value === "SuppressedError")) {
    hidden.push("error", "suppressed");
  }
  const define = (key: string, value: unknown) =>
    Object.defineProperty(error, key, {
      value,
      enumerable: !hidden.includes(key),
      writable: true,
      configurable: true,
    });

  for (const [key, value] of fields) {
    // As the constructor would, leave to the prototype what it has. A detail has a name of its own.
    const mayInherit = key === "message" || (key === "name" && !isDetail);
    if (!mayInherit || read(error, key) !== value) define(key, value);
  }
  // An error's `toJSON` may have left its code out.
  if (isDetail && !("code" in error)) define("code", read(read(type, "defaults"), "code"));
  return error;
}
