import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { LaneError } from "@trackside/std";
import { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import process from "node:process";
import { Readable } from "node:stream";
import { describe, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { finished, inTempFolder, root, runtime, startScript } from "../../tests/support/runtime.ts";
import { serveCurrencies } from "./currencies.ts";
import { importRows } from "./import_rows.ts";

const start = (folder, ...args) =>
  startScript(new URL("main.ts", import.meta.url), args, { INIT_CWD: folder });

const line = (id, country = "NO") => JSON.stringify({ id, name: `Customer ${id}`, country });
const range = (length) => Array.from({ length }, (_, index) => index + 1);

function query(path, sql) {
  const db = new (process.getBuiltinModule("node:sqlite").DatabaseSync)(path);
  try {
    db.exec("PRAGMA busy_timeout = 60000");
    return db.prepare(sql).all().map(Object.values);
  } finally {
    db.close();
  }
}

/** Lends `use` a database file, and a function that imports text into it in this process. */
async function withImporter(use) {
  const { openDatabase } = await import("./database.ts");
  const service = await serveCurrencies();
  await inTempFolder((folder) => {
    const path = join(folder, "rows.db");
    return use(path, async (text, origin = service.origin) => {
      const database = openDatabase(path);
      const file = Readable.from([Buffer.from(text)]);
      await importRows(file, { database, origin, rate: 100_000 }).toArray().finally(database.close);
    });
  }).finally(service.close);
}

describe("the import example", () => {
  it("imports the good lines, and lists the bad ones by number", () =>
    inTempFolder(async (folder) => {
      const lines = [line(1), "", "\x1b[2J{", line(2, "ZZ"), '{"id":3}', line(1), line(4, "JP")];
      writeFileSync(join(folder, "a.ndjson"), `\ufeff${lines.join("\r\n")}`);
      const npm = ["run", "--silent", "--prefix", root, "import-rows", "--", "a.ndjson"];
      const { code, stdout, stderr } = await finished(
        runtime === "node" ? spawn("npm", npm, { cwd: folder }) : start(folder, "a.ndjson"),
      );

      assertEquals([code, stderr, stdout.includes("\x1b")], [0, "", false]);
      assertEquals(stdout.replace(/(?<=not JSON|name:).*/g, "").split("\n"), [
        "Line 3: It is not JSON",
        "Line 4: No currency is known for ZZ",
        "Line 5: name:",
        "Line 6: The id 1 is already on line 1",
        "Rows in a.ndjson.db: 2",
        "Bad lines: 4",
        "",
      ]);
    }));

  // Node 20 has no node:sqlite.
  if (runtime === "node") return;

  it("goes on after each SIGKILL, with no row lost or doubled", () =>
    inTempFolder(async (folder) => {
      const ids = range(600);
      writeFileSync(join(folder, "a"), ids.map((id) => id % 70 ? line(id) : "[]").join("\n"));
      const path = join(folder, "a.db");
      const { openDatabase } = await import("./database.ts");
      openDatabase(path).close();
      const saved = () => query(path, "SELECT line FROM place")[0][0];

      for (const _ of range(2)) {
        const before = saved();
        const child = start(folder, "a", "--rate", "40");
        const exit = finished(child);
        while (saved() === before && child.exitCode === null) await sleep(20);
        child.kill("SIGKILL");
        assertEquals((await exit).code, null);
        const counts = "SELECT (SELECT count(*) FROM customers) + (SELECT count(*) FROM bad_lines)";
        assertEquals(query(path, counts), [[saved()]]);
      }

      const place = saved();
      assert(place < 600);
      const { code, stdout } = await finished(start(folder, "a"));
      assertEquals([code, stdout.split("\n")[0]], [0, `Going on after line ${place}`]);
      assertEquals(
        query(path, "SELECT id, line, currency FROM customers ORDER BY id"),
        ids.filter((id) => id % 70).map((id) => [id, id, "NOK"]),
      );
      assertEquals(stdout.match(/(?<=^Line )\d+/gm).map(Number), range(8).map((n) => n * 70));
    }));

  it("refuses a file that has changed before the saved place, and takes one that grew", () =>
    withImporter(async (path, run) => {
      await run(`${line(1)}\n\n${line(3)}`);
      const changed = [
        `${line(1, "JP")}\n\n${line(3)}\n${line(4)}`,
        `${line(1)}\n${line(2)}\n${line(3)}`,
        `${line(1)}\n${line(3)}`,
        `\n${line(1)}\n\n${line(3)}`,
        "",
      ];
      for (const text of changed) {
        await assertRejects(() => run(text), Error, "The file has changed at or before line 3");
      }
      await run(`\ufeff${line(1)}\r\n\r\n${line(3)}\r\n${line(4)}\r\n`);
      assertEquals(query(path, "SELECT id FROM customers"), [[1], [3], [4]]);
    }));

  it("keeps neither a batch nor its place if the batch cannot be saved whole", () =>
    withImporter(async (path, run) => {
      await run(line(1));
      const refuse = "WHEN new.id = 3 BEGIN SELECT raise(ABORT, 'no room'); END";
      query(path, `CREATE TRIGGER refuse BEFORE INSERT ON customers ${refuse}`);
      const text = range(3).map((id) => line(id)).join("\n");
      await assertRejects(() => run(text), LaneError, "no room");

      query(path, "DROP TRIGGER refuse");
      await run(text);
      assertEquals(query(path, "SELECT id FROM customers"), [[1], [2], [3]]);
      assertEquals(query(path, "SELECT * FROM bad_lines"), []);
    }));

  it("stops if the service stays down, and blames no line for it", () =>
    withImporter(async (path, run) => {
      let calls = 0;
      const down = createServer((_, response) => (calls++, response.writeHead(503).end()));
      await once(down.listen(0, "127.0.0.1"), "listening");
      await assertRejects(() => run(line(1), `http://127.0.0.1:${down.address().port}`), LaneError)
        .finally(() => down.close().closeAllConnections());
      assertEquals(calls, 6);

      await run(line(1));
      assertEquals(query(path, "SELECT id FROM customers"), [[1]]);
    }));

  it("lets only one of two imports at once save a line", () =>
    withImporter(async (path, run) => {
      const ends = await Promise.allSettled([run(line(1)), run(line(1))]);
      const [refusal, ...others] = ends.filter(({ status }) => status === "rejected");
      assertStringIncludes(refusal.reason.message, "Another import is writing to this database");
      assertEquals([others, query(path, "SELECT * FROM bad_lines")], [[], []]);
    }));

  it("names the cause of what it cannot read", () =>
    inTempFolder(async (folder) => {
      writeFileSync(join(folder, "a.csv"), "id,name\n1,Ada\n");
      const refusals = [
        [["missing"], "no such file"],
        [["."], "It is a folder"],
        [["a.csv"], "No line could be imported"],
        [["a.csv", "--db", "a.csv"], "file is not a database"],
        [["a.csv", "--rate", "0"], '--rate must be a whole number of calls a second, got "0"'],
      ];
      for (const [args, cause] of refusals) {
        const { code, stderr } = await finished(start(folder, ...args));
        assertEquals(code, 1);
        assertStringIncludes(stderr, cause);
      }
    }));
});
