import { isError, isRecord } from "../_core/kind.ts";
import { RailwayError } from "../error.ts";
import type { RailwayOptions } from "../options.ts";
import { TAG } from "./value_json.ts";

type Classes = RailwayOptions["classes"];
type Class = { readonly name: string; readonly prototype: object };

/** The field of a stored error that names its class, where the error's own name does not. */
const CLASS = "~class";

/** Adds to `encoded` the name of each listed class that `failure` or one of its causes has. */
export function noteClasses(classes: Classes, failure: unknown, encoded: unknown): void {
  if (!Array.isArray(classes)) return;
  try {
    let [error, data] = [failure, encoded];
    while (isError(error) && isRecord(data) && data[TAG] === "Error" && isRecord(data["value"])) {
      const fields = data["value"];
      const { name } = error.constructor;
      if (name !== fields["name"] && classes.some((type) => type.name === name)) {
        fields[CLASS] = name;
      }
      [error, data] = [error.cause, fields["cause"]];
    }
  } catch {
    // What cannot be read has no class to bring back.
  }
}

/** The name that `namedError` gave a class or its parent, which a minifier does not change. */
function declaredName(type: Class): unknown {
  const { named, name } = Object(Reflect.get(type, "defaults"));
  return named === true ? name : undefined;
}

function inList(classes: readonly Class[], name: string, className: unknown): Class | undefined {
  // Subclasses share their parent's declared name, and a minifier gives a class's own to another.
  const named = classes.filter((type) => declaredName(type) === name);
  const others = classes.filter((type) => declaredName(type) === undefined);
  const isParent = (type: Class) =>
    !named.some((other) => Object.prototype.isPrototypeOf.call(other.prototype, type.prototype));
  return named.find((type) => type.name === className) ?? named.find(isParent) ??
    others.find((type) => type.name === className) ?? others.find((type) => type.name === name);
}

function builtIn(error: Error): Class | undefined {
  if (error.name === "RailwayError") return "kind" in error ? RailwayError : undefined;
  return [AggregateError, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError]
    .find((type) => type.name === error.name);
}

/** Gives each decoded error its class, without running a constructor. */
export function reviver(classes: Classes = []): (error: Error) => Error {
  return (error) => {
    const { name } = error;
    const className = Reflect.get(error, CLASS);
    Reflect.deleteProperty(error, CLASS);
    const listed: Class | undefined = Array.isArray(classes)
      ? inList(classes, name, className)
      : Object.entries(classes).find(([key]) => key === name)?.[1];
    const type = listed ?? builtIn(error);
    if (!type) return error;
    // A class that names its instances in a field has that field again, as they had.
    if (Reflect.get(type.prototype, "name") !== name) {
      Object.defineProperty(error, "name", { enumerable: true });
    }
    return Object.setPrototypeOf(error, type.prototype);
  };
}
