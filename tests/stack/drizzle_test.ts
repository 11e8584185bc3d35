import { createClient } from "@libsql/client";
import { assertEquals, assertRejects, assertStrictEquals } from "@std/assert";
import { sql } from "drizzle-orm";
import { BetterSQLiteSession } from "drizzle-orm/better-sqlite3/session";
import { drizzle } from "drizzle-orm/libsql";
import {
  BaseSQLiteDatabase,
  integer,
  SQLiteSyncDialect,
  sqliteTable,
} from "drizzle-orm/sqlite-core";
import Database from "libsql";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, describe, it } from "node:test";
import { err, ok, Result } from "../../result/mod.ts";

const orders = sqliteTable("orders", {
  id: integer().primaryKey(),
  parent: integer(),
});
const declined = err("declined").context("Charging");
const folder = mkdtempSync(join(tmpdir(), "drizzle-"));
after(() => rmSync(folder, { recursive: true }));

const drivers = {
  // Drizzle's entry for this driver imports better-sqlite3, whose interface libsql has.
  sync: {
    open(file) {
      const dialect = new SQLiteSyncDialect();
      return new BaseSQLiteDatabase(
        "sync",
        dialect,
        new BetterSQLiteSession(new Database(file), dialect),
      );
    },
    transact: (db, work) =>
      Result.transaction((rollBackOnErr) => db.transaction((tx) => rollBackOnErr(work(tx)))),
    insert: (tx, row) => ok(tx.insert(orders).values(row).run()),
  },
  async: {
    open: (file) => drizzle(createClient({ url: `file:${file}` })),
    transact: (db, work) =>
      Result.transactionAsync((rollBackOnErr) => db.transaction((tx) => rollBackOnErr(work(tx)))),
    insert: (tx, row) => ok().toAsync().map(() => tx.insert(orders).values(row).run()),
  },
};

for (const [name, { open, transact, insert }] of Object.entries(drivers)) {
  describe(`a transaction on Drizzle's ${name} driver`, () => {
    let count = 0;
    async function fresh() {
      const db = open(join(folder, `${name}-${count++}.db`));
      await db.run(sql`pragma foreign_keys = on`);
      await db.run(
        sql`create table orders (id integer primary key, parent integer references orders deferrable initially deferred)`,
      );
      return {
        db,
        ids: async () => (await db.select().from(orders)).map(({ id }) => id),
      };
    }

    it("commits an Ok and rolls back an Err", async () => {
      const { db, ids } = await fresh();
      assertEquals(
        await transact(db, (tx) => insert(tx, { id: 1 }).and(ok(1))),
        ok(1),
      );
      assertStrictEquals(
        await transact(db, (tx) => insert(tx, { id: 2 }).and(declined)),
        declined,
      );
      assertEquals(await ids(), [1]);
    });

    it("rolls back only the savepoint, unless the outer work passes its Err on", async () => {
      const { db, ids } = await fresh();
      const both = (tx, id) =>
        insert(tx, { id }).andThen(() =>
          transact(tx, (inner) => insert(inner, { id: id + 1 }).and(declined))
        );
      assertEquals(await transact(db, (tx) => both(tx, 1).or(ok())), ok());
      assertStrictEquals(await transact(db, (tx) => both(tx, 3)), declined);
      assertEquals(await ids(), [1]);
    });

    it("lets a failed commit through", async () => {
      const { db } = await fresh();
      const orphan = async () => await transact(db, (tx) => insert(tx, { id: 1, parent: 9 }));
      await assertRejects(orphan, Error, "FOREIGN KEY");
    });
  });
}
