import { KIND } from "../_shapes.ts";
import { SKIP } from "../skip.ts";
import type { PackedError, PackedItem } from "./pack.ts";

const BUILT_IN = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
/** The fields that the language's own errors do not list. */
const HIDDEN = ["name", "message", "stack", "cause", "errors"];

function define<T>(target: T, key: PropertyKey, value: unknown, enumerable = false): T {
  return Object.defineProperty(target, key, {
    value,
    enumerable,
    writable: true,
    configurable: true,
  });
}

/** Rebuilds what was thrown. An error of a class that is not built in is an `Error` of its name. */
export function unpackError(packed: PackedError): unknown {
  if (!("message" in packed)) {
    for (const [error, fields] of packed.innerErrors ?? []) {
      for (const [key, field] of Object.entries(fields)) {
        define(error, key, field, !HIDDEN.includes(key));
      }
    }
    return packed.value;
  }
  const { name, message, stack, fields, cause, errors } = packed;
  const error = errors
    ? new AggregateError(errors.map(unpackError), message)
    : new (BUILT_IN.find((type) => type.name === name) ?? Error)(message);
  if (error.name !== name) define(error, "name", name);
  if (stack !== undefined) define(error, "stack", stack);
  if (cause) define(error, "cause", unpackError(cause));
  for (const [key, field] of fields) {
    define(error, key, unpackError(field), true);
  }
  return error;
}

/** Rebuilds an output, or throws the failure that took its place. */
function unpackItem(packed: PackedItem): unknown {
  if ("thrown" in packed) throw unpackError(packed.thrown);
  if (!("kind" in packed)) return packed.value;
  if (packed.kind === "is-err") {
    return define(unpackError(packed.error), KIND, packed.kind);
  }
  const history = packed.ok ? [] : packed.history.map(unpackError);
  const result = packed.ok
    ? { ok: true, value: packed.value }
    : { ok: false, error: history[packed.errorIndex], history };
  if (packed.status !== undefined) {
    define(result, "status", packed.status, true);
  }
  return define(result, KIND, packed.kind);
}

function* unpackEach(packed: readonly PackedItem[]): Generator<unknown> {
  for (const item of packed) yield unpackItem(item);
}

/** Gives what `process` would have returned to make these outputs. */
export function unpackItems(packed: readonly PackedItem[]): unknown {
  const [first] = packed;
  if (!first) return SKIP;
  return packed.length === 1 ? unpackItem(first) : unpackEach(packed);
}
