// The members of `Option`.
export { attempt as try } from "./catching.ts";
export { fromJSON } from "./from_json.ts";
export { isNoneOr, isSomeAnd, toJSON } from "./operators/inspect.ts";
export { all, ap, firstSome, unzip, values } from "./many.ts";
export { and, or, orElse, xor, zip, zipWith } from "./operators/combine.ts";
export { from, fromMaybe, fromNullable, fromPredicate } from "./from.ts";
export {
  expect,
  mapOr,
  mapOrElse,
  match,
  orThrow,
  toArray,
  toNullable,
  toUndefined,
  unwrap,
  unwrapOr,
  unwrapOrElse,
  unwrapOrElse as getOrElse,
} from "./operators/leave.ts";
export { fn, gen } from "./generator.ts";
export { at, find, get } from "./lookup.ts";
export { pipe } from "./operators/pipe.ts";
export { fromResult, transpose } from "./from_result.ts";
export { andThen, andThen as flatMap, filter, flatten, map, tap } from "./operators/chain.ts";
export { none, some } from "./_core/option.ts";
export { isNone, isOption, isSome } from "./guards.ts";
