/**
 * Rust's standard types, answering with `Option` and `Result`.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { some } from "@trackside/option";
 * import { HashMap, Iter } from "@trackside/std/rustic";
 *
 * const stock = HashMap.from([["bolts", 40], ["nuts", 0]]);
 * const order = Iter.from(["nuts", "screws", "bolts"]).filterMap((name) => stock.get(name));
 *
 * assertEquals(order.max(), some(40));
 * ```
 *
 * @module
 */
export type { MethodAttribute } from "./attributes/_decorate.ts";
export { AsyncLazy } from "./cells/async_lazy.ts";
export { AsyncOnce } from "./cells/async_once.ts";
export { Box, type BoxOptions } from "./cells/box.ts";
export { Bytes, Utf8Error } from "./collections/bytes.ts";
export { Cell } from "./cells/cell.ts";
export { cfg, cfgAttr, type CfgConditions } from "./attributes/cfg.ts";
export {
  type Default,
  defaultOf,
  type From,
  type Into,
  into,
  type TryFrom,
  type TryInto,
  tryInto,
} from "./traits/convert.ts";
export { deprecated, type Deprecation } from "./attributes/deprecated.ts";
export { doc, docOf } from "./attributes/doc.ts";
export { type ErrorLike, sources } from "./traits/error_like.ts";
export { HashMap, type OccupiedError } from "./collections/hash_map.ts";
export { Iter, Vec } from "./collections/iter_and_vec.ts";
export { Lazy } from "./cells/lazy.ts";
export { MaybeUninit } from "./cells/maybe_uninit.ts";
export { Once } from "./cells/once.ts";
export { BorrowError, type BorrowGuard, type BorrowMutGuard, RefCell } from "./cells/ref_cell.ts";
export { todo, unimplemented, unimplementedMethod } from "./attributes/todo.ts";
