import { orUnreadable } from "../_core/kind.ts";
import { entriesOf, failureAt, lift } from "../_core/result.ts";
import { checkFunction } from "../_shared/check.ts";
import { isDivider, listed } from "../history/_entries.ts";
import type { InferErr, InferOk, ResultLike } from "../result_like.ts";
import type { EncodedResult, StackOptions } from "./encoded_result.ts";

/** What `Result.encode` writes of an Err. */
export interface EncodeOptions extends StackOptions {
  /**
   * Gets each entry of the history, and gives what is encoded in its place. If it gives an array
   * back as it is, such as the errors of `Result.collect`, it gets each item too. If it throws, the
   * entry is written as `"[Unreadable]"`.
   */
  readonly redact?: ((entry: unknown) => unknown) | undefined;
}

/**
 * A Result as plain data, for JSON or `structuredClone`. An Ok's value is passed as it is. Encoding
 * an Err never throws, whatever it holds. It shows the history: use `toResponse` for strangers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, Result } from "@trackside/result";
 *
 * assertEquals(Result.encode(err("offline").context("Saving")), {
 *   ok: false,
 *   error: "offline",
 *   history: ["Saving", "offline"],
 * });
 * ```
 */
export function encode<R extends ResultLike>(
  result: R,
  options?: EncodeOptions,
): EncodedResult<InferOk<R>, InferErr<R>>;
export function encode(result: unknown, options?: EncodeOptions): unknown {
  const settled = lift(result, "call Result.encode");
  const redact = options?.redact;
  if (redact === undefined) return settled.toJSON(options);
  checkFunction("call Result.encode", "redact", redact);
  if (settled.ok) return settled.toJSON(options);
  const lists = new Map<unknown, unknown[]>();
  const shown = (entry: unknown): unknown =>
    lists.get(entry) ?? orUnreadable(() => {
      const given = redact(entry);
      if (given !== entry || !Array.isArray(entry)) return given;
      // A list gathers failures, which `redact` has not seen yet. It may hold itself.
      const items: unknown[] = [];
      lists.set(entry, items);
      for (const item of entry) items.push(shown(item));
      return items;
    });
  const history = entriesOf(settled).map((entry) => isDivider(entry) ? entry : shown(entry));
  const index = listed(settled.newer).length;
  return failureAt(history[index], history, index).toJSON(options);
}
