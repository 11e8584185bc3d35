import { assertEquals, assertRejects, assertStringIncludes, assertThrows } from "@std/assert";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { inTempFolder } from "../tests/support/runtime.ts";
import { railway, RailwayError } from "./mod.ts";
import { sqliteStore } from "./sqlite_store.ts";

// What it shares with the Postgres store is tested on every driver, in `tests/drivers`.

const sqlite = process.getBuiltinModule("node:sqlite");
const twice = railway("twice").phase("a", (n) => n + 1).phase("b", (n) => n + 1);

describe("sqliteStore()", () => {
  it("refuses what is no path or database, and wrong options", () => {
    for (const wrong of ["", undefined, null, {}, 5]) {
      assertThrows(() => sqliteStore(wrong), TypeError, "pathOrDatabase must be a path, or a");
    }
    const database = { exec() {}, prepare() {} };
    assertThrows(() => sqliteStore(database, { tabel: "a" }), TypeError, 'named "tabel"');
    assertThrows(() => sqliteStore(database, { lease: 0 }), RangeError, "lease must be");
    for (const table of ['a"; DROP TABLE b; --', "", "1a", "a.b", "a\n", "é", "a".repeat(49)]) {
      assertThrows(() => sqliteStore(database, { table }), RangeError, "table must be up to 48");
    }
  });

  if (!sqlite) {
    return void it("says what to pass on a runtime without node:sqlite", () => {
      assertThrows(() => sqliteStore("runs.db"), TypeError, 'from the package "libsql"');
    });
  }

  it("makes a private file and its folder on first use", () =>
    inTempFolder(async (folder) => {
      const path = join(folder, "data", "runs.db");
      const store = sqliteStore(pathToFileURL(path));
      assertEquals(readdirSync(folder), []);
      await twice.run(1, { store, id: "r" });
      await store.close();
      assertEquals(statSync(path).mode & 0o777, 0o600);

      const again = sqliteStore(path);
      assertEquals((await twice.run(5, { store: again, id: "r" })).value, 3);
      await again.close();
    }));

  it("refuses a file that is no database, and leaves it as it is", () =>
    inTempFolder(async (folder) => {
      const path = join(folder, "notes.txt");
      for (const text of ["\n", "short", "Not a database.\n".repeat(500)]) {
        writeFileSync(path, text);
        const store = sqliteStore(path);
        const { error } = await twice.run(1, { store, id: "r" });
        assertStringIncludes(error.message, `file is not a database: ${JSON.stringify(path)}`);
        await assertRejects(() => store.list(), RailwayError, "not a database");
        await store.close();
        assertEquals([readFileSync(path, "utf8"), readdirSync(folder)], [text, ["notes.txt"]]);
      }
    }));

  it("makes the user's database durable, and gives it a busy timeout", () =>
    inTempFolder(async (folder) => {
      const database = new sqlite.DatabaseSync(join(folder, "app.db"));
      database.exec("PRAGMA synchronous = OFF; PRAGMA busy_timeout = 0");
      await sqliteStore(database).save("r", "x");
      const settings = ["journal_mode", "synchronous", "busy_timeout"]
        .flatMap((name) => Object.values(database.prepare(`PRAGMA ${name}`).get()));
      database.close();
      assertEquals(settings, ["wal", 2, 5000]);
    }));

  it("commits once a phase, for one run as for fifty", async () => {
    const database = new sqlite.DatabaseSync(":memory:");
    let commits = 0;
    const store = sqliteStore({
      prepare: (sql) => database.prepare(sql),
      exec: (sql) => (commits += Number(sql === "BEGIN IMMEDIATE"), database.exec(sql)),
    });
    await store.list();
    for (const count of [1, 50]) {
      commits = 0;
      const ids = Array.from({ length: count }, (_, i) => `${count}/${i}`);
      await Promise.all(ids.map((id) => twice.run(1, { store, id })));
      assertEquals(commits, 3);
    }
    database.close();
  });
});
