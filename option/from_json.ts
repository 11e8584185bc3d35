import { none, some } from "./_core/option.ts";
import { misuse } from "./_shared/check.ts";
import type { Option } from "./option.ts";
import type { EncodedOption } from "./option_like.ts";

/**
 * Reads back what `toJSON` gave. An absent `value` is `undefined`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Option, some } from "@trackside/option";
 *
 * assertEquals(Option.fromJSON(JSON.stringify(some(1))), some(1));
 * ```
 *
 * @throws {TypeError} If `data` is not an encoded Option, which must not pass for None.
 */
export function fromJSON<T = unknown>(data: EncodedOption<T>): Option<T>;
/** Reads back JSON text, or data of unknown type. As with `JSON.parse`, nothing checks `T`. */
export function fromJSON<T = unknown>(data: unknown): Option<T>;
export function fromJSON(data: unknown): unknown {
  const parsed = typeof data === "string" ? parse(data) : data;
  const fields = Object(parsed);
  if (typeof fields.some !== "boolean") {
    throw misuse("decode an Option", "data", 'an object whose "some" is true or false', parsed);
  }
  return fields.some ? some(fields.value) : none();
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new TypeError("Cannot decode an Option: the text is not valid JSON", { cause });
  }
}
