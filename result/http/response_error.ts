/** What kept `fromResponse` from giving a value, or an error of a listed class. */
export type ResponseErrorKind = "network" | "status" | "body";

/**
 * One thing that a schema found wrong.
 *
 * @internal
 */
export interface ResponseIssue {
  /** The keys that lead to the wrong value; empty for the body as a whole. */
  readonly path: readonly PropertyKey[];
  /** The schema's own words. */
  readonly message: string;
}

/**
 * A request that `fromResponse` got no usable answer to. It is no `ErrorDetail`, so `toResponse`
 * answers 500 for it and shows nothing of the other service.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { fromResponse } from "@trackside/result";
 *
 * const error = await fromResponse(new Response("<h1>Down</h1>", { status: 502 })).unwrapErr();
 * assertEquals([error.kind, error.status, error.body], ["status", 502, "<h1>Down</h1>"]);
 * ```
 */
export class ResponseError extends Error {
  /** What tells this error from others. */
  override readonly name = "ResponseError";
  /**
   * `"network"` if no answer came or it broke off, with the reason as `cause`. `"status"` for a status
   * outside 2xx. `"body"` for a body that is not JSON or that the schema refuses.
   */
  readonly kind: ResponseErrorKind;
  /** The response's status, if there was a response. */
  declare readonly status?: number;
  /** The first 1,000 characters of the body, for `"status"` and for a body that is not JSON. */
  declare readonly body?: string;
  /** Everything that the schema found wrong. */
  declare readonly issues?: readonly ResponseIssue[];

  /** Makes an error of that kind. `fromResponse` makes its own; this is for tests and adapters. */
  constructor(
    kind: ResponseErrorKind,
    message: string,
    options: {
      cause?: unknown;
      status?: number;
      body?: string;
      issues?: readonly ResponseIssue[];
    } = {},
  ) {
    super(message, options);
    this.kind = kind;
    if (options.status !== undefined) this.status = options.status;
    if (options.body !== undefined) this.body = options.body;
    if (options.issues !== undefined) this.issues = options.issues;
  }
}

/**
 * Other libraries have a ResponseError too, and its `kind` tells this one from theirs.
 *
 * @internal
 */
export function isResponseErrorKind(kind: unknown): boolean {
  return kind === "network" || kind === "status" || kind === "body";
}
