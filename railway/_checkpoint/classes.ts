import { RailwayError } from "../error.ts";
import type { RailwayOptions } from "../options.ts";

type Class = { readonly name: string; readonly prototype: object };

/** The name that `namedError` gave a class or its parent, which a minifier does not change. */
function declaredName(type: Class): unknown {
  const { named, name } = Object(Reflect.get(type, "defaults"));
  return named === true ? name : undefined;
}

function listed(classes: RailwayOptions["classes"] = [], name: string): Class | undefined {
  if (Array.isArray(classes)) {
    return classes.find((type) => type.name === name) ??
      classes.find((type) => declaredName(type) === name);
  }
  return Object.hasOwn(classes, name) ? Reflect.get(classes, name) : undefined;
}

function builtIn(error: Error): Class | undefined {
  if (error.name === "RailwayError") return "kind" in error ? RailwayError : undefined;
  return [AggregateError, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError]
    .find((type) => type.name === error.name);
}

/** Gives each decoded error its class, without running a constructor. */
export function reviver(classes: RailwayOptions["classes"]): (error: Error) => Error {
  return (error) => {
    const type = listed(classes, error.name) ?? builtIn(error);
    return type ? Object.setPrototypeOf(error, type.prototype) : error;
  };
}
