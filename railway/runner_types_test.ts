import { assertType, type IsExact } from "@std/testing/types";
import type { Pool } from "pg";
import { z } from "zod";
import { fail, memoryStore, type Outcome, railway, type RailwayError, stop } from "./mod.ts";
import { type PostgresClient, postgresStore } from "./postgres_store.ts";
import { type RunInfo, type Runner, runner, type RunnerWorker, type RunStatus } from "./runner.ts";
import { type SqliteDatabase, sqliteStore, type SqlStore } from "./sqlite_store.ts";

declare const pool: Pool;
declare const database: SqliteDatabase;
export const client: PostgresClient = pool;
export const stores: SqlStore[] = [postgresStore(pool), sqliteStore(database, { lease: 5000 })];
// @ts-expect-error: it takes a client, and not a connection string
postgresStore("postgres://localhost/app");

const store = sqliteStore("runs.db");
const order = railway<{ total: number }>("order")
  .phase("check", (order) => order.total === 0 ? stop("free") : order)
  .waitFor("approval", { schema: z.object({ by: z.string() }) })
  .phase("ship", ({ approval }) => approval.by === "" ? fail("nobody") : approval.by.length);
const orders = runner(order, { store });

orders.start({ total: 5 }, { id: "order-1" });
// @ts-expect-error: the input is the railway's
orders.start({ total: "5" });
// @ts-expect-error: it needs an input
orders.start();
runner(railway("bare").phase("a", () => 1), { store }).start();

orders.send("order-1", "approval", { by: "Ada" });
// @ts-expect-error: the message is the schema's
orders.send("order-1", "approval", { by: 1 });
// @ts-expect-error: only a wait takes a message
orders.send("order-1", "ship", { by: "Ada" });

const outcome = await orders.outcome("order-1");
assertType<IsExact<typeof outcome, Awaited<ReturnType<typeof order.run<undefined>>>>>(true);
export const wide: Outcome<number, string, string | RailwayError> = outcome;

const run = await orders.get("order-1");
assertType<IsExact<typeof run, RunInfo | undefined>>(true);
export const status: RunStatus | undefined = run?.status;
// @ts-expect-error: no such status
orders.list({ status: "done" });

export const worker: RunnerWorker = orders.work({ concurrency: 5 });
export const annotated: Runner<{ total: number }, number> = orders;

// @ts-expect-error: a runner needs a SQL store
runner(order, { store: memoryStore() });
