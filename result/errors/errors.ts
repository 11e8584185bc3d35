import { read } from "../_core/kind.ts";
import { print } from "../_core/print.ts";
import { shownValue } from "../_shared/shown.ts";
import { cut, KEPT_CHARACTERS } from "../history/_cut.ts";
import { ErrorDetail, type ErrorDetailInit } from "./error_detail.ts";

// `NoInfer` stops the compiler from taking the name from the type that the caller expects, which
// would let any of these pass for any other.

/** The request makes no sense: status 400. */
export class BadRequestError<Name extends string = "BadRequestError">
  extends ErrorDetail<NoInfer<Name>> {
  /** The name, status and title of this class. */
  protected static override readonly defaults = {
    name: "BadRequestError",
    code: 400,
    title: "Bad Request",
  };
}

/** Some fields are invalid, and `errors` says which: status 400. */
export class ValidationError<Name extends string = "ValidationError">
  extends ErrorDetail<NoInfer<Name>> {
  /** The name, status and title of this class. */
  protected static override readonly defaults = {
    name: "ValidationError",
    code: 400,
    title: "Validation Failed",
  };
}

/** The caller is not signed in: status 401. */
export class UnauthorizedError<Name extends string = "UnauthorizedError">
  extends ErrorDetail<NoInfer<Name>> {
  /** The name, status and title of this class. */
  protected static override readonly defaults = {
    name: "UnauthorizedError",
    code: 401,
    title: "Unauthorized",
  };
}

/** The caller may not do this: status 403. */
export class ForbiddenError<Name extends string = "ForbiddenError">
  extends ErrorDetail<NoInfer<Name>> {
  /** The name, status and title of this class. */
  protected static override readonly defaults = {
    name: "ForbiddenError",
    code: 403,
    title: "Forbidden",
  };
}

/**
 * There is no such thing: status 404.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { NotFoundError } from "@trackside/result";
 *
 * assertEquals(String(new NotFoundError("No user has id 7")), "NotFoundError: No user has id 7");
 * ```
 */
export class NotFoundError<Name extends string = "NotFoundError">
  extends ErrorDetail<NoInfer<Name>> {
  /** The name, status and title of this class. */
  protected static override readonly defaults = {
    name: "NotFoundError",
    code: 404,
    title: "Not Found",
  };
}

/** The request clashes with the current state: status 409. */
export class ConflictError<Name extends string = "ConflictError">
  extends ErrorDetail<NoInfer<Name>> {
  /** The name, status and title of this class. */
  protected static override readonly defaults = {
    name: "ConflictError",
    code: 409,
    title: "Conflict",
  };
}

/** The fault is on this side: status 500. */
export class InternalError<Name extends string = "InternalError">
  extends ErrorDetail<NoInfer<Name>> {
  /** The name, status and title of this class. */
  protected static override readonly defaults = {
    name: "InternalError",
    code: 500,
    title: "Internal Server Error",
  };
}

/**
 * A thrown value, kept as `cause`: status 500.
 *
 * @example
 * ```ts
 * import { assertInstanceOf } from "@std/assert";
 * import { ExceptionError, Result } from "@trackside/result";
 *
 * const result = Result.try(() => JSON.parse("{"), (thrown) => new ExceptionError(thrown));
 * assertInstanceOf(result.unwrapErr().cause, SyntaxError);
 * ```
 */
export class ExceptionError<Name extends string = "ExceptionError">
  extends ErrorDetail<NoInfer<Name>> {
  /** The name, status and title of this class. */
  protected static override readonly defaults = {
    name: "ExceptionError",
    code: 500,
    title: "Internal Server Error",
  };

  /**
   * Takes the thrown value, whatever it is. A plain object with a `cause` is read as the fields of
   * an ErrorDetail instead.
   */
  constructor(thrown?: unknown) {
    super(isInit(thrown) ? thrown : { message: messageOf(thrown), cause: thrown });
  }
}

function isInit(value: unknown): value is ErrorDetailInit | undefined {
  return value === undefined ||
    (Object.getPrototypeOf(Object(value)) === Object.prototype && "cause" in Object(value));
}

function messageOf(thrown: unknown): string {
  const message = read(thrown, "message") ?? thrown;
  return typeof message === "string"
    ? message
    : cut(print(shownValue(thrown), true), KEPT_CHARACTERS);
}
