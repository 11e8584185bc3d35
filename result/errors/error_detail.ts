import { read } from "../_core/kind.ts";
import { detailsOf } from "./_details.ts";

const ERROR_DETAIL = Symbol.for("trackside.error-detail");

/** The fields of an {@linkcode ErrorDetail}, each optional. */
export interface ErrorDetailInit {
  /** What went wrong this time. The title by default. */
  readonly message?: string | undefined;
  /** A short name for this kind of problem. */
  readonly title?: string | undefined;
  /** The HTTP status, in place of the class's own. */
  readonly code?: number | undefined;
  /** The messages for each field at fault. */
  readonly errors?: Readonly<Record<string, readonly string[]>> | undefined;
  /** Anything else. `toResponse` does not show it. */
  readonly data?: unknown;
  /** What led to this error. */
  readonly cause?: unknown;
}

/**
 * An error with an HTTP status, which is 500 here. Unless that is a 5xx, `toResponse` shows its
 * title, message and `errors`.
 *
 * A subclass is named after its class, which a minifier renames. Make errors of your own with
 * `namedError`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, ErrorDetail, statusCode } from "@trackside/result";
 *
 * const declined = new ErrorDetail({ code: 402, message: "The card has expired" });
 * assertEquals(statusCode(err(declined)), 402);
 * ```
 */
export class ErrorDetail<Name extends string = string> extends Error {
  static {
    Object.defineProperty(this.prototype, ERROR_DETAIL, { value: true });
    Object.defineProperty(this.prototype, Symbol.for("trackside.names"), {
      get(this: ErrorDetail) {
        return inheritedNames(this);
      },
    });
    Object.defineProperty(this.prototype, Symbol.for("trackside.details"), {
      get(this: ErrorDetail) {
        return detailsOf(this, read(this.constructor, "defaults"));
      },
    });
  }

  /** What the instances of this class have unless told otherwise. */
  protected static readonly defaults: { name: string; code: number; title?: string } = {
    name: "ErrorDetail",
    code: 500,
  };

  /** What tells this error from others, for `matchError`, `recover` and the compiler. */
  declare readonly name: NoInfer<Name>;
  /** The HTTP status. */
  declare readonly code: number;
  /** A short name for this kind of problem. */
  declare readonly title?: string;
  /** The messages for each field at fault. */
  declare readonly errors?: Readonly<Record<string, readonly string[]>>;
  /** Anything else. `toResponse` does not show it. */
  declare readonly data?: unknown;

  /** Takes its fields, just a message, or nothing. */
  constructor(init?: string | ErrorDetailInit) {
    const { defaults } = new.target;
    const fields: ErrorDetailInit = typeof init === "string" ? { message: init } : init ?? {};
    const { code = defaults.code, errors, data } = fields;
    // The class's title describes the class's status, and would mislead beside another.
    const title = fields.title ?? (code === defaults.code ? defaults.title : undefined);
    super(fields.message ?? title, "cause" in fields ? { cause: fields.cause } : undefined);

    const name = declarationOf(new.target)?.name ?? new.target.name;
    for (const [key, value] of Object.entries({ name, code, title, errors, data })) {
      // Unlike assignment, this gives way to a subclass's getter of the same name.
      if (value !== undefined) Reflect.set(this, key, value);
    }
  }
}

/**
 * Whether the value is an ErrorDetail, of any copy of the library.
 *
 * @internal
 */
export function isErrorDetail(value: unknown): value is ErrorDetail {
  return read(value, ERROR_DETAIL) === true;
}

/**
 * What a class declares for its instances.
 *
 * @internal
 */
export interface Declaration {
  readonly name: string;
  readonly code: number;
  readonly title?: string;
  /** True for a class from `namedError`. */
  readonly named?: true;
  /** The problem type of a class from `namedError`. */
  readonly type?: string;
}

/**
 * What a built-in class, or one from `namedError`, declares, in any copy of the library. Only the
 * latter's subclasses share its declaration.
 *
 * @internal
 */
export function declarationOf(type: object): Declaration | undefined {
  // Another library's class may have a `defaults` too, so the prototype must vouch for it.
  const defaults = isErrorDetail(read(type, "prototype")) && read(type, "defaults") as Declaration;
  return defaults && (defaults.named || Object.hasOwn(type, "defaults")) ? defaults : undefined;
}

/**
 * The names that an ErrorDetail of any copy answers to, its own first. A subclass that is named
 * after its class may have any parent's name to the compiler: whether it passed a name of its own as
 * a type argument does not show at run time.
 *
 * @internal
 */
export function inheritedNames(error: ErrorDetail): unknown[] {
  const names: unknown[] = [error.name];
  let type: { name: string } = Object.getPrototypeOf(error).constructor;
  if (error.name !== type.name || declarationOf(type)) return names;
  for (; !Object.hasOwn(type, "defaults"); type = Object.getPrototypeOf(type)) {
    names.push(type.name);
  }
  return [...names, declaredName(error)];
}

/**
 * The name of the built-in or named class that an ErrorDetail descends from.
 *
 * @internal
 */
export function declaredName(error: ErrorDetail): unknown {
  return read(read(error.constructor, "defaults"), "name");
}
