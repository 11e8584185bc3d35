import { type Fields, orUnreadable, read } from "../_core/kind.ts";
import { print } from "../_core/print.ts";
import { entriesOf, lift } from "../_core/result.ts";
import { shownFields, shownValue } from "../_shared/shown.ts";
import { MAX_DEPTH } from "../json/_depth.ts";
import { toPlain } from "../json/_plain.ts";
import type { ResultLike } from "../result_like.ts";
import { membersOf } from "./_causes.ts";
import { cut, KEPT_CHARACTERS } from "./_cut.ts";
import { regathered } from "./_gather.ts";
import { shownMembersOf } from "./_report.ts";
import { type Branch, chainOf } from "./_siblings.ts";

/**
 * A real `Error` whose `cause` chain is the history, newest first, for loggers and for `throw`. An
 * error that needs another `cause`, or holds more than JSON would show, is copied and not changed.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, Result } from "@trackside/result";
 *
 * const cause = new RangeError("too far");
 * const error = Result.toError(err(cause).context("Reading row 3"));
 * assertEquals([error.message, error.cause], ["Reading row 3", cause]);
 * ```
 */
export function toError(
  result: ResultLike & ({ readonly "~kind": "is-err" } | { readonly ok: false }),
): Error;
/** An Ok gives `undefined`. */
export function toError(result: ResultLike): Error | undefined;
export function toError(result: unknown): Error | undefined {
  const settled = lift(result, "call Result.toError");
  if (settled.ok) return undefined;
  return chained(
    entriesOf(settled === result ? settled : regathered(settled, result)),
    new Set(),
    0,
  );
}

function chained(entries: unknown[], expanded: Set<unknown>, depth: number): Error | undefined {
  return linksOf(entries).reduceRight<Error | undefined>((cause, [value, histories], index) => {
    const error = orUnreadable(() => {
      const isOpen = depth < MAX_DEPTH && (histories || !expanded.has(value));
      // A text gathers nothing, and V8 is slow to tell many long ones apart.
      if (typeof value !== "string") expanded.add(value);
      const errors = (isOpen ? histories ?? shownMembersOf(value).map((member) => [member]) : [])
        .map((history) => chained(history, expanded, depth + 1));
      return isError(value) ? relinked(value, cause, errors) : contentOf(value, errors);
    });
    return typeof error === "string" || Array.isArray(error)
      ? made(error, cause, depth + index === 0)
      : error;
  }, undefined);
}

/** What `mapErr` made of a list may have an `errors` of its own, so it is caused by a list. */
function linksOf(entries: unknown[]): Branch[] {
  return chainOf(entries).flatMap(([value, histories]): Branch[] =>
    !histories || orUnreadable(() => shownMembersOf(value).length > 0) === true
      ? [[value, histories]]
      : [[value], [[], histories]]
  );
}

function isError(value: unknown): value is Error {
  // The tag tells an error of another realm.
  return value instanceof Error || {}.toString.call(value) === "[object Error]";
}

/** What stands for a value that is no error: the failures that it gathers, or its text. */
function contentOf(value: unknown, errors: unknown[]): string | unknown[] {
  if (errors.length > 0) return errors;
  return cut(typeof value === "string" ? value : print(shownValue(value), true), KEPT_CHARACTERS);
}

function made(content: string | unknown[], cause: Error | undefined, isFirst: boolean): Error {
  const error = typeof content === "string"
    ? new Error(content, cause && { cause })
    : new AggregateError(content, `${content.length} failed`, cause && { cause });
  // Where the chain was made says nothing of where each entry arose, so it is said only once.
  if (!isFirst) error.stack = String(error);
  return error;
}

/** The error itself if that will do, and otherwise a copy of the same class. */
function relinked(error: Error, cause: Error | undefined, errors: unknown[]): Error {
  // What an error gathers is given as `errors`, where loggers look for it.
  const isGathering = membersOf(error).length > 0;
  const gathering = error.name === "SuppressedError" ? ["error", "suppressed"] : ["errors"];
  const linked = ["cause", ...isGathering ? gathering : []];
  const fields = new Map<string, unknown>(
    shownFields(error)
      .filter(([key]) => !linked.includes(key))
      .map(([key, holder]) => [key, shown(key, read(holder, key))]),
  );
  const willDo = !isGathering && (read(error, "cause") ?? undefined) === cause &&
    [...Object.keys(error), ...fields.keys()]
      .every((key) => key === "cause" || Object.is(fields.get(key), read(error, key)));
  if (willDo) return error;

  const copy: Error = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(error));
  const define = (key: string, value: unknown, enumerable = false) =>
    Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
  // A getter may need private fields, which no copy has. So may `toJSON`, whose work is done.
  for (const key of gettersOf(error)) define(key, shown(key, read(error, key)));
  if ("toJSON" in error) define("toJSON", undefined);
  define("stack", undefined);
  for (const [key, value] of fields) define(key, value, isListed(error, key));
  if (errors.length > 0) define("errors", errors);
  if (cause) define("cause", cause);
  return copy;
}

/** A field as JSON would show it, which depends on its key too. */
function shown(key: string, value: unknown): unknown {
  return Object.values(toPlain({ [key]: value }, true, true) as Fields)[0];
}

/** Whether a field is to be enumerable: as it was, or yes if only `toJSON` gave it. */
function isListed(error: Error, key: string): boolean {
  return !(key in error) || Object.prototype.propertyIsEnumerable.call(error, key);
}

function gettersOf(error: Error): string[] {
  const keys = [];
  // The last prototype is Object's, of whichever realm.
  for (let at = error; Object.getPrototypeOf(at); at = Object.getPrototypeOf(at)) {
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if (get && key !== "cause") keys.push(key);
    }
  }
  return keys;
}
