import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { EventEmitter } from "node:events";
import { describe, it } from "node:test";
import { RailwayError } from "./mod.ts";
import { postgresStore } from "./postgres_store.ts";

// What it does with a database is tested on every driver, in `tests/drivers`.

describe("postgresStore()", () => {
  it("refuses what is no client", () => {
    for (const wrong of ["postgres://localhost/app", undefined, null, {}]) {
      assertThrows(() => postgresStore(wrong), TypeError, "client must be a pg pool, postgres.js");
    }
  });

  it("does not repeat a connection string, which may hold a password", () => {
    const { message } = assertThrows(() => postgresStore("postgres://me:secret@localhost/app"));
    assertEquals(message.includes("secret"), false);
  });

  it("sends nothing until it is used, and nothing for a hostile table name", async () => {
    let queries = 0;
    const client = { query: () => Promise.reject(new Error(`query ${++queries}`)) };
    assertThrows(() => postgresStore(client, { table: 'a"; DROP TABLE b; --' }), RangeError);
    const store = postgresStore(client);
    await assertRejects(() => store.load("r"), RailwayError, 'Cannot load run "r": query 1');
  });

  it("names the cause when every address of the host refuses", async () => {
    const refusals = new AggregateError([new Error("connect ECONNREFUSED ::1:5432")]);
    const store = postgresStore({ query: () => Promise.reject(refusals) });
    await assertRejects(() => store.list(), RailwayError, "Cannot list runs: connect ECONNREFUSED");
  });

  it("keeps a pool's lost idle connection from ending the process", () => {
    const pool = Object.assign(new EventEmitter(), { query() {} });
    postgresStore(pool);
    postgresStore(pool);
    pool.emit("error", new Error("terminating connection"));
    assertEquals(pool.listenerCount("error"), 1);
  });
});
