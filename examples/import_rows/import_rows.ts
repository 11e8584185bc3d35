import { backoff, lane, rateLimiter, type Run } from "@trackside/std";
import type { Buffer } from "node:buffer";
import { currencyOf } from "./currencies.ts";
import { readCustomer } from "./customer.ts";
import type { Database, Verdict } from "./database.ts";
import { type Line, readLines } from "./lines.ts";
import { Bookmark } from "./place.ts";

export interface ImportOptions {
  database: Database;
  /** Where the currency service is. */
  origin: string;
  /** The most calls to it in a second. */
  rate: number;
  signal?: AbortSignal;
}

/**
 * Imports the lines that the database does not have yet. The run gives the number of each batch's
 * last line, once that batch is saved.
 *
 * A bad line travels on as an Err, so that it is saved with its batch. A service that stays down is
 * no fault of a line: that ends the run, and the next run asks about the same line again.
 */
export function importRows(file: AsyncIterable<Buffer>, options: ImportOptions): Run<number> {
  const { database, origin, rate, signal } = options;
  const bookmark = new Bookmark();

  const validate = lane({
    name: "validate",
    process: (line: Line) => ({ ...line, customer: line.text.andThen(readCustomer) }),
  });

  const lookUp = lane({
    name: "look up",
    concurrency: 16,
    rateLimit: rateLimiter({ limit: rate, per: 1000 }),
    retry: { attempts: 6, delay: backoff({ initial: 10, factor: 3, jitter: true }) },
    timeout: 10_000,
    process: async (line: Line & { customer: ReturnType<typeof readCustomer> }, { signal }) => ({
      ...line,
      row: await line.customer.toAsync().andThen(async (customer) =>
        (await currencyOf(customer.country, { origin, signal }))
          .map((currency) => ({ ...customer, currency }))
      ),
    }),
  });

  // Lanes keep their items in order, so every line before a batch is already saved.
  const save = lane({
    name: "save",
    batch: 500,
    maxWait: 250,
    process(batch: (Line & Verdict)[]) {
      for (const line of batch) bookmark.pass(line);
      database.save(batch, bookmark.place);
      return database.place().line;
    },
  });

  const lines = bookmark.skipTo(database.place(), readLines(file));
  return validate.pipe(lookUp, save).run(lines, { signal });
}
