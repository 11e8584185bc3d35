import { isThenable } from "./_core/kind.ts";
import { type Failure, lift, pending, type Settled } from "./_core/result.ts";
import { checkFunction } from "./_shared/check.ts";
import { causesOf } from "./history/_causes.ts";
import type { AsyncResult, Result } from "./result.ts";
import type { InferErr, InferOk, ResultLike } from "./result_like.ts";

/**
 * Gives an Ok back, and throws for an Err so that the driver rolls back. Its type keeps the Err, which
 * is how the outer call learns the error's type, so return what it gives.
 */
export interface RollBackOnErr {
  /** For a promise or an AsyncResult, it gives a native promise. */
  <R extends ResultLike>(result: PromiseLike<R>): Promise<R>;
  /** For a Result, it answers at once. */
  <R extends ResultLike>(result: R): R;
  /** For what may be either, await the answer. */
  <R extends ResultLike>(result: R | PromiseLike<R>): R | Promise<R>;
}

/**
 * Runs a transaction of an async driver, which rolls back only on a throw, so that an Err rolls it
 * back too. It gives that same Err. Any other throw goes through, a failed commit or rollback
 * included.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { err, Result } from "@trackside/result";
 *
 * let rows: string[] = [];
 * async function inTransaction<T>(work: (draft: string[]) => Promise<T>): Promise<T> {
 *   const draft = [...rows];
 *   const answer = await work(draft);
 *   rows = draft;
 *   return answer;
 * }
 * const place = (draft: string[]) => {
 *   draft.push("order 7");
 *   return err("declined").toAsync();
 * };
 *
 * const placed = await Result.transactionAsync((rollBackOnErr) =>
 *   inTransaction((draft) => rollBackOnErr(place(draft)))
 * );
 * assertEquals([placed, rows], [err("declined"), []]);
 * ```
 */
export function transactionAsync<R extends ResultLike>(
  run: (rollBackOnErr: RollBackOnErr) => PromiseLike<R>,
): AsyncResult<InferOk<R>, InferErr<R>>;
export function transactionAsync(run: unknown): unknown {
  const action = "call Result.transactionAsync";
  checkFunction(action, "run", run);
  const { pass, recover } = rollBacks();
  const start = async () =>
    lift(
      await run((result: unknown) =>
        isThenable(result) ? Promise.resolve(result).then(pass) : pass(result)
      ),
      action,
    );
  return pending(start().catch(recover));
}

/**
 * Like `Result.transactionAsync`, for a sync driver such as SQLite's.
 *
 * @throws {TypeError} If the work is async, as the driver would commit before it ended.
 */
export function transaction<R extends ResultLike>(
  run: (rollBackOnErr: <Inner extends ResultLike>(result: Inner) => Inner) => R,
): Result<InferOk<R>, InferErr<R>>;
export function transaction(run: unknown): unknown {
  const action = "call Result.transaction";
  checkFunction(action, "run", run);
  const { pass, recover } = rollBacks();
  try {
    return lift(refuseAsync(run((result: unknown) => pass(refuseAsync(result)))), action);
  } catch (thrown) {
    return recover(thrown);
  }
}

function refuseAsync(result: unknown): unknown {
  if (!isThenable(result)) return result;
  result.then(undefined, () => {});
  throw new TypeError(
    "Cannot call Result.transaction: the work is async, so use Result.transactionAsync and an async driver",
  );
}

/** Turns Errs into throws and back. Each call knows only its own throws, so that calls nest. */
function rollBacks(): { pass(result: unknown): unknown; recover(thrown: unknown): Settled } {
  const failures = new Map<unknown, Failure>();
  return {
    pass(result) {
      const settled = lift(result, "call rollBackOnErr");
      if (settled.ok) return result;
      // It has no `cause`: a driver that found a database's error there might try the work again.
      const signal = new Error("Cannot commit the transaction: its work gave an Err");
      failures.set(signal, settled);
      throw signal;
    },
    recover(thrown) {
      const failure = causesOf(thrown).map((cause) => failures.get(cause)).find(Boolean);
      if (!failure) throw thrown;
      return failure;
    },
  };
}
