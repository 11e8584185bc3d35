import { checkNumber, misuse } from "../_shared/check.ts";
import { checkOptions } from "../_shared/check_options.ts";
import { isOwnField, type Reserved } from "./_own_fields.ts";
import { type Declaration, ErrorDetail, type ErrorDetailInit } from "./error_detail.ts";

/** What all the errors of a class from {@linkcode namedError} share. */
export interface NamedErrorOptions {
  /** The HTTP status, from 300 to 599. It is 500 by default, and `toResponse` hides every 5xx. */
  readonly code?: number | undefined;
  /** A short name for this kind of problem, and the message by default. */
  readonly title?: string | undefined;
  /** The problem's `type` in a response: `/errors/<name>` by default. */
  readonly type?: string | undefined;
}

/** An error of a class from {@linkcode namedError}, apart from its own fields. */
export interface NamedError<Name extends string = string, Fields = unknown>
  extends ErrorDetail<Name> {
  /** Carries the fields' types for the compiler. It does not exist at run time. */
  readonly "~fields": Fields;
}

/**
 * Refuses the fields whose names are taken.
 *
 * @internal
 */
export type Unreserved<Fields> = {
  [Key in keyof Fields]: Key extends Reserved ? `The field name "${Key}" is reserved` : unknown;
};

/** What {@linkcode namedError} gives. Extend it, with the error's fields as a type argument. */
export interface NamedErrorClass<Name extends string> {
  /** Takes the fields beside those of an `ErrorDetail`. Without fields, a message or nothing will do. */
  new <Fields extends object & Unreserved<Fields> = Record<never, never>>(
    ...init: Record<never, never> extends Fields ? [init?: string | (Fields & ErrorDetailInit)]
      : [init: Fields & ErrorDetailInit]
  ): NamedError<Name, Fields> & Readonly<Fields>;
}

/**
 * Makes the base for an error class of your own. The name is a value, so it survives a minifier, and
 * subclasses keep it. The class is an `ErrorDetail`: under a code below 500, `toResponse` shows its
 * name and fields.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { namedError } from "@trackside/result";
 *
 * class OutOfStock extends namedError("OutOfStock", { code: 409 })<{ sku: string }> {}
 * class BankDown extends namedError("BankDown") {}
 *
 * const error = new OutOfStock({ sku: "tea", message: "None is left" });
 * assertEquals([error.name, error.code, error.sku], ["OutOfStock", 409, "tea"]);
 * assertEquals(String(new BankDown("No answer")), "BankDown: No answer");
 * ```
 */
export function namedError<const Name extends string>(
  name: Name,
  options?: NamedErrorOptions,
): NamedErrorClass<Name>;
export function namedError(name: string, options: NamedErrorOptions = {}): unknown {
  const declaration = declare(name, options);

  class Named extends ErrorDetail {
    protected static override readonly defaults = declaration;

    constructor(init?: string | ErrorDetailInit) {
      super(init);
      if (typeof init !== "object" || !init) return;
      for (const [key, value] of Object.entries(init)) {
        if (isOwnField(key)) Reflect.set(this, key, value);
      }
    }
  }
  // A stack's first line is written before the constructor can set the name.
  Object.defineProperty(Named.prototype, "name", { value: name, writable: true });
  return Object.defineProperty(Named, "name", { value: name });
}

function declare(name: unknown, options: NamedErrorOptions): Declaration {
  const action = "call namedError";
  if (typeof name !== "string" || !name) throw misuse(action, "name", "a non-empty string", name);
  checkOptions(action, options, ["code", "title", "type"]);
  const { code = 500, title, type = `/errors/${encodeURIComponent(name)}` } = options;
  checkNumber(action, "code", code, [
    "an HTTP status from 300 to 599",
    (value) => Number.isInteger(value) && value >= 300 && value <= 599,
  ]);
  if (typeof type !== "string") throw misuse(action, "type", "a string", type);
  if (title === undefined) return { name, code, type, named: true };
  if (typeof title !== "string") throw misuse(action, "title", "a string", title);
  return { name, code, title, type, named: true };
}
