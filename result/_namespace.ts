// The members of `Result`.
export { timeout } from "./async/timeout.ts";
export { fromPromise, tryAsync, trySync as try, wrap, wrapAsync } from "./catching.ts";
export { encode } from "./json/encode.ts";
export { err } from "./err.ts";
export { from, fromAsync, fromNullable, fromOption, transpose } from "./from.ts";
export { fromJSON } from "./json/from_json.ts";
export { fn, gen } from "./generator.ts";
export { isErr, isOk, isResult } from "./guards.ts";
export { toError } from "./history/to_error.ts";
export { all, allAsync } from "./many/all.ts";
export { any } from "./many/any.ts";
export { collect, collectAsync } from "./many/collect.ts";
export { partition } from "./many/partition.ts";
export { traverse, traverseAsync } from "./many/traverse.ts";
export { ok } from "./ok.ts";
export {
  and,
  andThen,
  andThrough,
  flatten,
  map,
  mapErr,
  or,
  orElse,
  recover,
} from "./operators/chain.ts";
export {
  context,
  ensure,
  finallyDo as finally,
  tap,
  tapErr,
  toAsync,
  when,
  withDetail,
  withError,
} from "./operators/steps.ts";
export {
  expect,
  expectErr,
  mapOr,
  mapOrElse,
  match,
  orThrow,
  toPair,
  unwrap,
  unwrapErr,
  unwrapOr,
  unwrapOrElse,
} from "./operators/leave.ts";
export {
  findError,
  isErrAnd,
  isOkAnd,
  report,
  rootCause,
  toJSON,
  toString,
} from "./operators/inspect.ts";
export { pipe } from "./operators/pipe.ts";
export { parse, parseAsync } from "./parse.ts";
export { transaction, transactionAsync } from "./transaction.ts";
