import { type Fields, isThenable } from "../_core/kind.ts";
import { MAX_DEPTH } from "./_depth.ts";
import { Failure, failureAt, type Settled, Success } from "../_core/result.ts";
import { isClonedErr } from "../history/_cloned.ts";
import { divided } from "../history/_gather.ts";
import { isLayout, type Layout } from "../history/_siblings.ts";
import { revive } from "../errors/_revive.ts";
import { type ClassFinder, classFinder } from "./_find_class.ts";
import { print } from "../_core/print.ts";
import type { Class } from "../_core/types.ts";
import { DecodeError } from "./decode_error.ts";
import type { EncodedResult } from "./encoded_result.ts";
import { type Schema, standardOf, toResult } from "../parse.ts";
import type { Result } from "../result.ts";

/** The length of the pieces that a long text is looked up by. */
const PIECE = 16_000;

/** Which errors `Result.fromJSON` restores as instances, besides the built-in ones. */
export interface DecodeOptions {
  /**
   * A list of classes, or a record from error name to class. A list finds a class from `namedError`
   * by the name that it declares, and any other by its class name, which a minifier changes.
   */
  readonly classes?: readonly Class[] | Readonly<Record<string, Class>> | undefined;
}

/**
 * Like `Result.fromJSON` without a schema, but an Ok's value is what the Standard Schema makes of it.
 * A value that it refuses gives a {@linkcode DecodeError}, whose `cause` is a `ValidationError`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ok, Result } from "@trackside/result";
 * import { z } from "zod";
 *
 * const text = JSON.stringify(ok(new Date(0)));
 * assertEquals(Result.fromJSON(text, { schema: z.coerce.date() }), ok(new Date(0)));
 * ```
 *
 * @throws {TypeError} If the schema is async.
 */
export function fromJSON<T, E = never>(
  data: EncodedResult<unknown, E>,
  options: DecodeOptions & { readonly schema: Schema<T> },
): Result<T, E | DecodeError>;
/** From text or data of unknown type, with a schema for an Ok's value. */
export function fromJSON<T, E = unknown>(
  data: unknown,
  options: DecodeOptions & { readonly schema: Schema<T> },
): Result<T, NoInfer<E> | DecodeError>;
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
export function fromJSON(data: unknown, options?: DecodeOptions & { schema?: Schema }): unknown {
  const findClass = classFinder(options?.classes);
  if (options?.schema === undefined) return restoreResult(data, findClass);
  const standard = standardOf(options.schema, "call Result.fromJSON");
  return restoreResult(data, findClass).andThen((value) => check(standard, value));
}

function check(standard: Schema["~standard"], value: unknown): Settled {
  const verdict = standard.validate(value);
  if (isThenable(verdict)) {
    verdict.then(undefined, () => {});
    throw new TypeError(
      "Cannot call Result.fromJSON: the schema is async, so check the value with Result.parseAsync",
    );
  }
  return toResult(verdict).mapErr((cause) => refusal("the schema refuses its value", { cause }));
}

function restoreResult(data: unknown, findClass: ClassFinder): Settled {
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
  const { ok, value, error, history = [error], errorIndex, siblings } = data;
  if (typeof ok !== "boolean") throw refusal(`"ok" must be true or false, got ${excerpt(ok)}`);
  if (ok) return new Success(value);
  if (isClonedErr(data)) throw refusal("it is a copy of an Err's fields, so use Result.from");
  if (!Array.isArray(history)) throw refusal(`"history" must be an array, got ${excerpt(history)}`);

  // JSON writes one object twice where it was met twice. An error that is both an entry and another
  // entry's `cause` becomes one object again, so that `report()` tells it once, as it did.
  const entries = new Map<string, unknown>();
  const keyOf = shortKeys();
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
    if (depth > 0 && entries.size === 0) return revive(findClass(item), fields);
    const key = keyOf(JSON.stringify(item));
    const restored = (depth > 0 && entries.get(key)) || revive(findClass(item), fields);
    if (depth === 0) entries.set(key, restored);
    return restored;
  };

  // Oldest first, since a cause is older than the error that holds it.
  const restored = [...history].reverse().map((entry) => restore(entry, 0)).reverse();
  const index = positionOf(error, history, errorIndex);
  // In the history, an error that was `undefined` has become `null`.
  const failure = failureAt(error && restored[index], restored, index);
  return siblings === undefined ? failure : divided(failure, layoutOf(siblings));
}

function layoutOf(siblings: unknown): Layout {
  if (isLayout(siblings)) return siblings;
  throw refusal(`"siblings" must give lengths for places in "history", got ${excerpt(siblings)}`);
}

/**
 * Gives texts short keys, which are equal only if the texts are. V8 hashes a string of over 16,383
 * characters by its length alone, so a Map of many such texts would take quadratic time.
 */
function shortKeys(): (text: string) => string {
  const numbers = new Map<string, number>();
  return (text) => {
    const key = [];
    for (let at = 0; at < text.length; at += PIECE) {
      const piece = text.slice(at, at + PIECE);
      if (!numbers.has(piece)) numbers.set(piece, numbers.size);
      key.push(numbers.get(piece));
    }
    return key.join();
  };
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
