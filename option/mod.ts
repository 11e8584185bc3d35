/**
 * A value that may be absent, where `null` and `undefined` can still be values.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option } from "@trackside/option";
 *
 * const ports = new Map([["web", 8080]]);
 * const address = (name: string) =>
 *   Option.get(ports, name).map((port) => `localhost:${port}`).unwrapOr("unknown");
 *
 * assertEquals(address("web"), "localhost:8080");
 * assertEquals(address("mail"), "unknown");
 * ```
 *
 * @module
 */
export { none, some } from "./_core/option.ts";
export { isNone, isSome } from "./guards.ts";
export { IsSome } from "./is_some.ts";
export { type None, Option, type Some } from "./option.ts";
export { Panic } from "./panic.ts";
export type { EncodedOption, OptionLike, SomeValue } from "./option_like.ts";
