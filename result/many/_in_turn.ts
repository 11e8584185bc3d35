import type { Callback } from "../_core/kind.ts";
import { lift, type Settled, Success } from "../_core/result.ts";
import type { Collection } from "./_collection.ts";

/** Awaits what `f` gives for one item at a time, up to the first Err. */
export async function inTurn(
  items: Iterable<unknown>,
  f: Callback,
  action: string,
  rebuild: Collection["rebuild"] = (values) => values,
): Promise<Settled> {
  const values: unknown[] = [];
  for (const item of items) {
    const result = lift(await f(item, values.length), action);
    if (!result.ok) return result;
    values.push(result.value);
  }
  return new Success(rebuild(values));
}

/** Apart from `inTurn`, as `for await` would also await the items of an ordinary iterable. */
export async function asTheyCome(
  items: AsyncIterable<unknown>,
  f: Callback,
  action: string,
): Promise<Settled> {
  const values: unknown[] = [];
  for await (const item of items) {
    const result = lift(await f(item, values.length), action);
    if (!result.ok) return result;
    values.push(result.value);
  }
  return new Success(values);
}
