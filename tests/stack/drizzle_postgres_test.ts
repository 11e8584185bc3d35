import { assertEquals, assertRejects, assertStrictEquals } from "@std/assert";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { after, before, beforeEach, describe, it } from "node:test";
import pg from "pg";
import { err, ok, Result } from "../../result/mod.ts";
import { skipPostgres, startPostgres } from "../support/postgres.ts";

const declined = err("declined").context("Charging");
const transact = (db, work) =>
  Result.transactionAsync((rollBackOnErr) => db.transaction((tx) => rollBackOnErr(work(tx))));
const insert = (tx, id, parent = null) =>
  Result.tryAsync(() => tx.execute(sql`insert into orders values (${id}, ${parent})`));

describe("a transaction on Postgres, through Drizzle and pg", { skip: skipPostgres }, () => {
  let postgres, pool, db;
  const ids = async () => (await pool.query("select id from orders")).rows.map(({ id }) => id);

  before(async () => {
    postgres = await startPostgres();
    // With one connection, a transaction that is left open would show in the next query.
    pool = new pg.Pool({ ...postgres.connection, max: 1 });
    db = drizzle(pool);
    await pool.query(
      "create table orders (id int primary key, parent int references orders initially deferred)",
    );
  });
  beforeEach(() => pool.query("delete from orders"));
  after(async () => {
    await pool?.end();
    await postgres?.close();
  });

  it("commits an Ok and rolls back an Err", async () => {
    assertEquals(await transact(db, (tx) => insert(tx, 1).and(ok(1))), ok(1));
    assertStrictEquals(await transact(db, (tx) => insert(tx, 2).and(declined)), declined);
    assertEquals(await ids(), [1]);
  });

  it("goes on after a refused statement, whose Err rolled back its savepoint", async () => {
    const outcome = await transact(db, (tx) =>
      insert(tx, 1)
        .andThen(() => transact(tx, (inner) => insert(inner, 2).andThen(() => insert(inner, 1))))
        .orElse(({ cause }) => insert(tx, 3).and(ok(cause.code))));
    assertEquals([outcome, await ids()], [ok("23505"), [1, 3]]);
  });

  it("lets a failed commit through", async () => {
    const thrown = await assertRejects(async () => await transact(db, (tx) => insert(tx, 1, 9)));
    assertEquals([thrown.cause.code, await ids()], ["23503", []]);
  });

  it("lets a failed rollback through", async () => {
    pool.once("acquire", (client) => client.on("error", () => {}));
    const end = sql`select pg_terminate_backend(pg_backend_pid())`;
    const cutOff = (tx) => Result.tryAsync(() => tx.execute(end)).or(declined);
    await assertRejects(async () => await transact(db, cutOff), Error, "rollback");
  });
});
