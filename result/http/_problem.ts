// An error as an RFC 9457 problem, and a problem as an error.
import { type Fields, read } from "../_core/kind.ts";
import { lift } from "../_core/result.ts";
import type { Class } from "../_core/types.ts";
import { shownFields } from "../_shared/shown.ts";
import { isOwnField } from "../errors/_own_fields.ts";
import { classNamed, revive } from "../errors/_revive.ts";
import { declarationOf, isErrorDetail } from "../errors/error_detail.ts";
import { phraseOf, statusOf } from "./_status.ts";

/** The code of an ErrorDetail, which may be anything, and 500 for every other error. */
export function codeOfError(error: unknown): unknown {
  return isErrorDetail(error) ? error.code : 500;
}

function toProblem(error: unknown): object {
  const status = statusOf(codeOfError(error));
  if (status >= 500 || !isErrorDetail(error)) {
    return { title: phraseOf(status), status };
  }
  const { name, title = phraseOf(status), message, errors } = error;
  const problem = { title, status, detail: message || undefined, errors };
  const declared = declarationOf(error.constructor);
  if (!declared?.named) return problem;
  const fields = shownFields(error).filter(([key]) => isOwnField(key))
    .map(([key, holder]) => [key, read(holder, key)]);
  return {
    type: declared.type,
    ...problem,
    name,
    ...Object.fromEntries(fields),
  };
}

/**
 * An error's problem as JSON. An error or an Err among its fields would write its stack, cause or
 * history, so it becomes a problem too.
 */
export function problemText(error: unknown): string {
  // With one problem for each error, `JSON.stringify` sees a cycle of errors for what it is.
  const problems = new Map<unknown, object>();
  const problemOf = (inner: unknown) => {
    if (!problems.has(inner)) problems.set(inner, toProblem(inner));
    return problems.get(inner);
  };
  return JSON.stringify(
    problemOf(error),
    function (this: unknown, key, json: unknown) {
      const value = read(this, key);
      if (
        value instanceof Error || {}.toString.call(value) === "[object Error]"
      ) {
        return problemOf(value);
      }
      const inner = lift(value);
      if (inner?.ok === false) {
        return {
          ok: false,
          error: problemOf(inner.error),
        };
      }
      return typeof json === "bigint" ? String(json) : json;
    },
  );
}

/** An Ok's value as JSON. An Err inside it would write its history, so it becomes a problem. */
export function valueText(value: unknown): string | undefined {
  const text: string | undefined = JSON.stringify(value);
  // A replacer is several times slower, so it runs only if there can be an Err to replace.
  if (!text?.includes('"ok":false')) return text;
  return JSON.stringify(value, function (this: unknown, key, json: unknown) {
    const inner = lift(read(this, key));
    return inner?.ok === false ? { ok: false, error: JSON.parse(problemText(inner.error)) } : json;
  });
}

/**
 * A stranger's problem as an instance of one of the classes, if one fits. Members of the wrong type
 * are ignored, as RFC 9457 asks, and so are those that would hide a method or a reserved field.
 */
export function fromProblem(
  problem: Fields,
  status: number,
  classes: readonly Class[],
): Error | undefined {
  const type = classNamed(classes, problem["name"]) ??
    builtInFor(problem, status, classes);
  if (!type) return undefined;
  const declared = declarationOf(type);
  const text = (value: unknown) => typeof value === "string" ? value : undefined;
  const title = text(problem["title"]);
  const known = Object.entries({
    name: (declared ?? type).name,
    message: text(problem["detail"]) ?? title,
    code: status,
    title,
    errors: isFieldErrors(problem["errors"]) ? problem["errors"] : undefined,
  }).filter(([, value]) => value !== undefined);
  const own = Object.entries(declared?.named ? problem : {})
    .filter(([key]) => isOwnField(key) && !(key in type.prototype));
  return revive(type, [...known, ...own]);
}

/** Two built-in classes have status 400, and two have 500. Their titles or `errors` tell them apart. */
function builtInFor(
  problem: Fields,
  status: number,
  classes: readonly Class[],
): Class | undefined {
  const found = classes.filter((type) => {
    const declared = declarationOf(type);
    return declared?.code === status && !declared.named;
  });
  const validates = (type: Class) => declarationOf(type)?.name === "ValidationError";
  return found.find((type) => declarationOf(type)?.title === problem["title"]) ??
    found.find((type) => validates(type) === isFieldErrors(problem["errors"])) ?? found[0];
}

function isFieldErrors(errors: unknown): boolean {
  return typeof errors === "object" && errors !== null &&
    !Array.isArray(errors) &&
    Object.values(errors).every((messages) =>
      Array.isArray(messages) &&
      messages.every((message) => typeof message === "string")
    );
}
