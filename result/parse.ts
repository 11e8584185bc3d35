import { misuse } from "./_shared/check.ts";
import { isThenable } from "./_core/kind.ts";
import { Failure, pending, type Settled, Success } from "./_core/result.ts";
import { ValidationError } from "./errors/errors.ts";
import { cut, KEPT_CHARACTERS, KEPT_ITEMS } from "./history/_cut.ts";
import type { AsyncResult, Result } from "./result.ts";

/**
 * The part of Standard Schema v1 that is used here.
 *
 * @internal
 */
export interface Schema<Output = unknown> {
  readonly "~standard": {
    readonly validate: (input: unknown) => Verdict<Output> | PromiseLike<Verdict<Output>>;
  };
}

/**
 * What a schema answers.
 *
 * @internal
 */
export type Verdict<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | {
    readonly issues: readonly {
      readonly message: string;
      readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
    }[];
  };

/**
 * Checks the input against a Standard Schema, such as one of Zod, Valibot or ArkType. The
 * ValidationError's `errors` has every issue under its dotted path, which is `""` for the root.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Result } from "@trackside/result";
 * import { z } from "zod";
 *
 * const user = z.object({ age: z.number().min(0, "Too young") });
 * assertEquals(Result.parse(user, { age: -1 }).unwrapErr().errors, { age: ["Too young"] });
 * ```
 *
 * @throws {TypeError} If the schema is async.
 */
export function parse<T>(schema: Schema<T>, input: unknown): Result<T, ValidationError>;
export function parse(schema: Schema, input: unknown): unknown {
  const verdict = standardOf(schema, "call Result.parse").validate(input);
  if (!isThenable(verdict)) return toResult(verdict);
  verdict.then(undefined, () => {});
  throw new TypeError("Cannot call Result.parse: the schema is async, so use Result.parseAsync");
}

/**
 * Like `Result.parse`, for a schema that may be async.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ok, Result } from "@trackside/result";
 * import { z } from "zod";
 *
 * const free = z.string().refine((action) => Promise.resolve(name !== "root"));
 * assertEquals(await Result.parseAsync(free, "ada"), ok("ada"));
 * ```
 */
export function parseAsync<T>(schema: Schema<T>, input: unknown): AsyncResult<T, ValidationError>;
export function parseAsync(schema: Schema, input: unknown): unknown {
  const standard = standardOf(schema, "call Result.parseAsync");
  const run = async () => toResult(await standard.validate(input));
  return pending(run());
}

/** @internal */
export function standardOf(schema: Schema | undefined, action: string): Schema["~standard"] {
  const standard = schema?.["~standard"];
  if (typeof standard?.validate !== "function") {
    throw misuse(action, "schema", "a Standard Schema", schema);
  }
  return standard;
}

/** @internal */
export function toResult(verdict: Verdict<unknown>): Settled {
  if (!verdict.issues) return new Success(verdict.value);
  const fields = new Map<string, string[]>();
  const lines = [];
  for (const { path = [], message } of verdict.issues) {
    const field = Array.from(path, (part) => String(typeof part === "object" ? part.key : part))
      .join(".");
    const messages = fields.get(field) ?? [];
    messages.push(message);
    fields.set(field, messages);
    lines.push(cut(field ? `${field}: ${message}` : message, KEPT_CHARACTERS));
  }
  const errors = Object.fromEntries(fields);
  const message = cut(lines, KEPT_ITEMS).join("; ");
  return new Failure(new ValidationError({ message, errors }));
}
