/**
 * Failure as a value that keeps its story: its type through a chain, the context that each layer
 * adds, and both through JSON.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, ok } from "@trackside/result";
 *
 * const parsePort = (text: string) => /^\d+$/.test(text) ? ok(Number(text)) : err("not a number");
 *
 * assertEquals(parsePort("80").map((port) => port + 8000).unwrapOr(0), 8080);
 * assertEquals(
 *   parsePort("http").context("Reading the port").report(),
 *   "Reading the port\nCaused by:\n  1. not a number",
 * );
 * ```
 *
 * @module
 */
export { AbortedError } from "./async/aborted_error.ts";
export { TimedOutError } from "./async/timed_out_error.ts";
export { backoff, type BackoffOptions } from "./async/backoff.ts";
export { DecodeError } from "./json/decode_error.ts";
export type { EncodeOptions } from "./json/encode.ts";
export type { EncodedResult, StackOptions } from "./json/encoded_result.ts";
export { err } from "./err.ts";
export { ErrorDetail, type ErrorDetailInit } from "./errors/error_detail.ts";
export {
  BadRequestError,
  ConflictError,
  ExceptionError,
  ForbiddenError,
  InternalError,
  NotFoundError,
  UnauthorizedError,
  ValidationError,
} from "./errors/errors.ts";
export type { DecodeOptions } from "./json/from_json.ts";
export { isErr, isOk } from "./guards.ts";
export { fromResponse, type FromResponseOptions } from "./http/from_response.ts";
export { ResponseError, type ResponseErrorKind } from "./http/response_error.ts";
export { statusCode, toResponse } from "./http/to_response.ts";
export type { Problem, TypedResponse } from "./http/typed_response.ts";
export { IsErr } from "./is_err.ts";
export { IsOk } from "./is_ok.ts";
export { matchError } from "./errors/match_error.ts";
export {
  type NamedError,
  namedError,
  type NamedErrorClass,
  type NamedErrorOptions,
} from "./errors/named_error.ts";
export type { TraverseOptions } from "./many/traverse.ts";
export { ok } from "./ok.ts";
export { Panic } from "./panic.ts";
export {
  type AsyncResult,
  type AsyncResultMethods,
  type Err,
  type Ok,
  Result,
  type ResultMethods,
} from "./result.ts";
export type { AwaitableResult, InferErr, InferOk, ResultLike } from "./result_like.ts";
export {
  retry,
  type RetryAttempt,
  type RetryOptions,
  retrySync,
  type RetrySyncOptions,
} from "./async/retry.ts";
export {
  CreatedDetail,
  NotModifiedDetail,
  PartialContentDetail,
  SuccessDetail,
  type SuccessDetailInit,
  WarningDetail,
} from "./http/success_detail.ts";
export type { RollBackOnErr } from "./transaction.ts";
