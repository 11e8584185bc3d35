import { lift, type Settled } from "../_core/result.ts";
import { read } from "../_core/kind.ts";
import { isErrorDetail } from "../errors/error_detail.ts";
import type { ResultLike } from "../result_like.ts";

/** The titles that RFC 9457 asks for when a problem has none of its own. */
const REASONS: Readonly<Record<number, string>> = {
  400: "Bad Request",
  401: "Unauthorized",
  402: "Payment Required",
  403: "Forbidden",
  404: "Not Found",
  405: "Method Not Allowed",
  406: "Not Acceptable",
  408: "Request Timeout",
  409: "Conflict",
  410: "Gone",
  412: "Precondition Failed",
  413: "Content Too Large",
  415: "Unsupported Media Type",
  422: "Unprocessable Content",
  428: "Precondition Required",
  429: "Too Many Requests",
  500: "Internal Server Error",
  501: "Not Implemented",
  502: "Bad Gateway",
  503: "Service Unavailable",
  504: "Gateway Timeout",
};

/**
 * The code of an Ok's detail or of an Err's `ErrorDetail`, and otherwise 200 or 500.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, NotFoundError, ok, statusCode } from "@trackside/result";
 *
 * assertEquals([ok(1), err(new NotFoundError()), err("x")].map(statusCode), [200, 404, 500]);
 * ```
 */
export function statusCode(result: ResultLike): number {
  const code = codeOf(lift(result, "call statusCode"));
  return typeof code === "number" ? code : 500;
}

/**
 * A web Response: JSON for an Ok, and `application/problem+json` (RFC 9457) for an Err. It never
 * shows a stack, the history, or anything but the status of a 5xx or of an error that is no
 * `ErrorDetail`. 204, 205, 304 and `ok()` have no body.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, NotFoundError, toResponse } from "@trackside/result";
 *
 * const response = toResponse(err(new NotFoundError("No such user")).context("SELECT * FROM users"));
 * assertEquals(await response.json(), { title: "Not Found", status: 404, detail: "No such user" });
 * ```
 *
 * @throws {TypeError} If `JSON.stringify` refuses an Ok's value.
 */
export function toResponse(result: ResultLike): Response {
  const settled = lift(result, "call toResponse");
  const code = codeOf(settled);
  const status = statusOf(code);
  if (status === 204 || status === 205 || status === 304) return new Response(null, { status });

  const succeeded = settled.ok && status === code;
  const body = succeeded ? serialize(settled.value) : JSON.stringify(problem(settled));
  if (body === undefined) return new Response(null, { status });
  const type = succeeded ? "application/json" : "application/problem+json";
  return new Response(body, { status, headers: { "content-type": type } });
}

function codeOf(result: Settled): unknown {
  if (result.ok) return read(result.detail, "code") ?? 200;
  return isErrorDetail(result.error) ? result.error.code : 500;
}

/** The code if a Response can have it, or else 500. The 1xx codes are never a final answer. */
function statusOf(code: unknown): number {
  const fits = typeof code === "number" && Number.isInteger(code) && code >= 200 && code <= 599;
  return fits ? code : 500;
}

function problem(result: Settled): object {
  const status = statusOf(codeOf(result));
  const reason = REASONS[status] ?? "Error";
  if (status >= 500 || !isErrorDetail(result.error)) return { title: reason, status };
  const { title = reason, message, errors } = result.error;
  return { title, status, detail: message || undefined, errors };
}

/** An Ok's value as JSON. An Err inside it would write its history, so it becomes a problem. */
function serialize(value: unknown): string | undefined {
  const text: string | undefined = JSON.stringify(value);
  // A replacer is several times slower, so it runs only if there can be an Err to replace.
  if (!text?.includes('"ok":false')) return text;
  return JSON.stringify(value, function (this: unknown, key, json: unknown) {
    const inner = lift(read(this, key));
    return inner?.ok === false ? { ok: false, error: problem(inner) } : json;
  });
}
