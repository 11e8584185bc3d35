import { isThenable, read } from "../_core/kind.ts";
import { lift, type Settled } from "../_core/result.ts";
import { misuse } from "../_shared/check.ts";
import type { InferErr, InferOk, ResultLike } from "../result_like.ts";
import { codeOfError, problemText, valueText } from "./_problem.ts";
import { statusOf } from "./_status.ts";
import type { Sendable, TypedResponse } from "./typed_response.ts";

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
 * With `typed: true`, the Response is typed as the value's JSON under the 2xx statuses, or as the
 * problem under the 4xx and 5xx, so that Hono's client narrows on `ok`. An Ok that holds a promise or
 * an Err then does not compile.
 */
export function toResponse<R extends ResultLike, Typed extends boolean = false>(
  result: R & NoInfer<Typed extends true ? Sendable<InferOk<R>> : unknown>,
  options: { readonly typed?: Typed | undefined },
): Typed extends true ? TypedResponse<InferOk<R>, InferErr<R>> : Response;
/**
 * A web Response: JSON for an Ok, and `application/problem+json` (RFC 9457) for an Err. An error
 * from `namedError` adds its `type`, `name` and fields. It never shows a stack, the history, `cause`
 * or `data`, or anything but the status of a 5xx or of an error that is no `ErrorDetail`. 204, 205,
 * 304 and `ok()` have no body.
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
 * @throws {TypeError} If an Ok holds a promise, or `JSON.stringify` refuses what is to be sent.
 */
export function toResponse(result: ResultLike): Response;
export function toResponse(result: unknown): Response {
  const settled = lift(result, "call toResponse");
  const code = codeOf(settled);
  const status = statusOf(code);
  if (settled.ok) checkSettled(settled.value);
  if (status === 204 || status === 205 || status === 304) {
    return new Response(null, { status });
  }

  const succeeded = settled.ok && status === code;
  const body = succeeded ? valueText(settled.value) : problemText(settled.error);
  if (body === undefined) return new Response(null, { status });
  const type = succeeded ? "application/json" : "application/problem+json";
  return new Response(body, { status, headers: { "content-type": type } });
}

function codeOf(result: Settled): unknown {
  return result.ok ? read(result.detail, "code") ?? 200 : codeOfError(result.error);
}

/** JSON would write a promise as `{}`. An async callback to either kind of `map` leaves one here. */
function checkSettled(value: unknown): void {
  const isList = Array.isArray(value);
  const promise = (isList ? value : [value]).find(isThenable);
  if (!promise) return;
  const name = isList ? "each item of the Ok's value" : "the Ok's value";
  throw misuse(
    "call toResponse",
    name,
    "awaited (use toAsync() before an async step)",
    promise,
  );
}
