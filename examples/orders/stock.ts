import { err, ok, Result } from "@trackside/std";
import { db, transaction } from "./database.ts";
import { OutOfStock } from "./errors.ts";

const changes = (sql: string, value: string) => db.prepare(sql).run(value).changes > 0;

function take(id: string, items: string[]): Result<void, OutOfStock> {
  if (!changes("INSERT OR IGNORE INTO reservations VALUES (?)", id)) return ok();
  for (const item of items) {
    const taken = changes("UPDATE stock SET count = count - 1 WHERE item = ? AND count > 0", item);
    if (!taken) return err(new OutOfStock({ item, message: `No ${item} is left` }));
  }
  return ok();
}

/** Takes all of an order's items from the stock, or none. A repeat takes nothing more. */
export function reserve(id: string, items: string[]): Result<void, OutOfStock> {
  return Result.transaction((rollBackOnErr) => transaction(() => rollBackOnErr(take(id, items))));
}

/** Puts an order's items back. A repeat puts back nothing more. */
export function release(id: string, items: string[]): void {
  transaction(() => {
    if (!changes("DELETE FROM reservations WHERE id = ?", id)) return;
    for (const item of items) changes("UPDATE stock SET count = count + 1 WHERE item = ?", item);
  });
}
