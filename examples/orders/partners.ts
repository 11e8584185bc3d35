// Stand-ins for a bank and a carrier. Like real ones, they act once for each idempotency key.
import { err, ok, type Result } from "@trackside/std";
import process from "node:process";
import { db } from "./database.ts";
import { TooHeavy } from "./errors.ts";

db.exec("CREATE TABLE IF NOT EXISTS partner_keys (key TEXT PRIMARY KEY)");

function once(key: string, action: string): void {
  const isNew = db.prepare("INSERT OR IGNORE INTO partner_keys VALUES (?)").run(key).changes > 0;
  console.log(isNew ? `${key}: ${action}` : `${key}: known key, so not done twice`);
}

export const bank = {
  charge: (cents: number, key: string): void => once(key, `charged ${cents} cents`),
  refund: (cents: number, key: string): void => once(key, `refunded ${cents} cents`),
};

export const carrier = {
  /** Gives the parcel's label. */
  async ship(item: string, key: string): Promise<Result<string, TooHeavy>> {
    if (item === "piano") return err(new TooHeavy({ item, message: "A piano is too heavy" }));
    once(key, `shipped ${item}`);
    // The tour holds a worker here, between an effect and its save, in order to kill it.
    if (item === process.env["CARRIER_HANGS_ON"]) await new Promise(() => {});
    return ok(`parcel of ${item}`);
  },
  recall: (label: string, key: string): void => once(key, `recalled the ${label}`),
};
