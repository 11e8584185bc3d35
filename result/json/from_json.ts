import type { Fields } from "../_core/kind.ts";
import { MAX_DEPTH } from "./_plain.ts";
import { Failure, failureAt, type Settled, Success } from "../_core/result.ts";
import { type ClassFinder, classFinder, revive } from "./_revive.ts";
import { print } from "../_core/print.ts";
import type { Class } from "../_core/types.ts";
import { DecodeError } from "./decode_error.ts";
import type { EncodedResult } from "./encoded_result.ts";
import type { Result } from "../result.ts";

/** Which errors `Result.fromJSON` restores as instances, besides the built-in ones. */
export interface DecodeOptions {
  /** A list, matched by class name, or a record from error name to class, which survives minifiers. */
  readonly classes?: readonly Class[] | Readonly<Record<string, Class>> | undefined;
}

/**
 * Restores a Result, with its methods and history, from its encoded data or the JSON text of that.
 * Known errors come back as instances, without running constructors, and others as `Error` with
 * their name. Malformed input gives an Err of {@linkcode DecodeError}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, Result } from "@trackside/result";
 *
 * class Declined extends Error {}
 * const text = JSON.stringify(err(new Declined("no funds")).context("Charging"));
 * const restored = Result.fromJSON(text, { classes: [Declined] });
 * assertEquals(restored.findError(Declined)?.message, "no funds");
 * ```
 */
export function fromJSON<T, E = never>(
  data: EncodedResult<T, E>,
  options?: DecodeOptions,
): Result<T, E | DecodeError>;
/** From text or data of unknown type. `T` and `E`, if given, are taken on trust. */
export function fromJSON<T = unknown, E = unknown>(
  data: unknown,
  options?: DecodeOptions,
): Result<NoInfer<T>, NoInfer<E> | DecodeError>;
export function fromJSON(data: unknown, options?: DecodeOptions): unknown {
  const findClass = classFinder(options?.classes);
  try {
    return decode(typeof data === "string" ? parse(data) : data, findClass);
  } catch (thrown) {
    return new Failure(
      thrown instanceof DecodeError ? thrown : refusal("it cannot be read", { cause: thrown }),
    );
  }
}

function refusal(problem: string, options?: ErrorOptions): DecodeError {
  return new DecodeError(`Cannot decode a Result: ${problem}`, options);
}

/** The start of a value, as the input may be of any size. */
function excerpt(value: unknown): string {
  const text = print(value);
  return text.length > 60 ? `${text.slice(0, 60)}...` : text;
}

function parse(text: string): unknown {
  try {
    // Trimming also drops a byte-order mark.
    return JSON.parse(text.trim());
  } catch (cause) {
    throw refusal("the text is not JSON", { cause });
  }
}

function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function decode(data: unknown, findClass: ClassFinder): Settled {
  if (!isRecord(data)) throw refusal(`expected an object, got ${excerpt(data)}`);
  const { ok, value, error, history = [error], errorIndex } = data;
  if (typeof ok !== "boolean") throw refusal(`"ok" must be true or false, got ${excerpt(ok)}`);
  if (ok) return new Success(value);
  if (!Array.isArray(history)) throw refusal(`"history" must be an array, got ${excerpt(history)}`);

  // JSON writes one object twice where it was met twice. An error that is both an entry and another
  // entry's `cause` becomes one object again, so that `report()` tells it once, as it did.
  const entries = new Map<string, unknown>();
  const restore = (item: unknown, depth: number): unknown => {
    if (typeof item !== "object" || !item) return item;
    if (depth >= MAX_DEPTH) throw refusal(`it is nested more than ${MAX_DEPTH} levels deep`);
    if (!isRecord(item)) {
      return Array.from(item as unknown[], (member) => restore(member, depth + 1));
    }

    const fields = Object.entries(item)
      .filter(([key]) => key !== "$error")
      .map(([key, field]) =>
        [key.replace(/^\$(\$+error)$/, "$1"), restore(field, depth + 1)] as const
      );
    if (!Object.hasOwn(item, "$error")) return Object.fromEntries(fields);
    if (typeof item["$error"] !== "string") {
      throw refusal(`"$error" must be a class name, got ${excerpt(item["$error"])}`);
    }
    const text = JSON.stringify(item);
    const restored = (depth > 0 && entries.get(text)) || revive(findClass(item), fields);
    if (depth === 0) entries.set(text, restored);
    return restored;
  };

  // Oldest first, since a cause is older than the error that holds it.
  const restored = [...history].reverse().map((entry) => restore(entry, 0)).reverse();
  const current = restore(error, 0);
  return failureAt(current, restored, positionOf(error, history, errorIndex));
}

function positionOf(error: unknown, history: unknown[], errorIndex: unknown): number {
  // Inside an array, `undefined` is written as the `null` that it has become in the history.
  const text = JSON.stringify([error]);
  const isTheError = (entry: unknown) => JSON.stringify([entry]) === text;
  if (errorIndex === undefined) {
    const index = history.findIndex(isTheError);
    if (index < 0) throw refusal('"history" does not hold the error');
    return index;
  }
  if (typeof errorIndex === "number" && errorIndex in history && isTheError(history[errorIndex])) {
    return errorIndex;
  }
  throw refusal(`"errorIndex" must be the error's place in "history", got ${excerpt(errorIndex)}`);
}
