import { runner } from "@trackside/std/railway/runner";
import { sqliteStore } from "@trackside/std/railway/sqlite-store";
import { db } from "./database.ts";
import { order } from "./order.ts";

// A dead worker keeps its orders for two seconds. The default is 30, too long for a demonstration.
export const store = sqliteStore(db, { lease: 2_000 });
export const orders = runner(order, { store });
