import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { once } from "node:events";
import { after, describe, it } from "node:test";
import { railway, RailwayError } from "../../railway/mod.ts";
import { postgresStore } from "../../railway/postgres_store.ts";
import { skipPostgres } from "../support/postgres.ts";
import { finished, startScript } from "../support/runtime.ts";
import { databases, drivers, isSqlite, mainDrivers, skipOf } from "./testdata/drivers.ts";
import { letters } from "./testdata/store_contract.ts";
import { atPlace, eventually, gate } from "./testdata/support.ts";

const LOCKER = new URL("./testdata/locking_process.ts", import.meta.url);

/**
 * Begins an outage while a worker's run and a plain run are in a phase, and ends it once the worker
 * has heard of it. `begin` gives the function that ends it.
 */
async function outlive({ manage, work, store, errors }, begin, expected) {
  const held = gate();
  const bulk = "x".repeat(100_000);
  const { line, ran } = letters({ a: () => held.then(() => bulk) });
  const runs = manage(line);
  work(runs);
  const plain = line.run("", { store, id: "plain" });
  const outcome = runs.outcome(await runs.start(""));
  await eventually(() => ran.length === 2);

  const end = await begin();
  held.open();
  await eventually(() => errors.some(({ message }) => expected.test(message)));
  await end();

  for (const { value } of [await plain, await outcome]) {
    assert(value === `${bulk}b`);
  }
  assertEquals([ran, errors[0].kind], [["a", "a", "b", "b"], "store"]);
  assert((await runs.outcome(await runs.start(""))).ok);
}

describe("an outage fails no run and repeats no phase", () => {
  const places = databases();
  after(() => places.close());
  const on = (driver, name, test) =>
    it(`on ${driver}: ${name}`, { skip: skipOf(driver) }, async () => {
      await atPlace(await places.fresh(driver), test);
    });

  for (const driver of Object.keys(drivers).filter(isSqlite)) {
    on(driver, "a full disk", (tools) =>
      outlive(tools, async () => {
        // SQLite then fails as it does on a full disk.
        await tools.exec("PRAGMA max_page_count = 1");
        return () => tools.exec("PRAGMA max_page_count = 1000000");
      }, /disk is full/));

    on(
      driver,
      "a file that another process has locked",
      (tools) =>
        outlive(tools, async () => {
          const other = startScript(LOCKER, [driver, tools.address]);
          const exit = finished(other);
          await Promise.race([once(other.stdout, "data"), exit]);
          const ids = await tools.store.list();
          return async () => {
            other.kill("SIGKILL");
            assertEquals([(await exit).stdout, ids.length], ["locked\n", 2]);
          };
        }, /is locked/),
    );
  }

  on(
    mainDrivers[0],
    "a transaction of the user's, which stays theirs",
    (tools) =>
      outlive(tools, async () => {
        await tools.exec("BEGIN; CREATE TABLE theirs (n)");
        return async () => {
          await tools.exec("COMMIT");
          assertEquals(await tools.rows("SELECT * FROM theirs"), []);
        };
      }, /transaction/),
  );

  for (const driver of Object.keys(drivers).filter((name) => !isSqlite(name))) {
    on(
      driver,
      "a server that crashes and starts again",
      (tools) =>
        outlive(tools, async () => {
          await tools.server.stop();
          return () => tools.server.start();
        }, /Cannot keep run/),
    );
  }

  on(
    "pg",
    "a server that answers as with a full disk",
    (tools) =>
      outlive(tools, async () => {
        await tools.exec(`
        CREATE FUNCTION full_disk() RETURNS trigger LANGUAGE plpgsql
          AS 'BEGIN RAISE disk_full; END';
        CREATE TRIGGER full_disk BEFORE UPDATE ON ${tools.table}
          FOR EACH ROW EXECUTE FUNCTION full_disk()`);
        return () => tools.exec("DROP FUNCTION full_disk CASCADE");
      }, /disk_full/),
  );

  on(
    "pg",
    "answers that are lost after their commit",
    async ({ client, table, manage, work }) => {
      const seen = new Set();
      const store = postgresStore({
        async query(sql, values) {
          const answer = await client.query(sql, values);
          const [step] = JSON.parse(values[0] ?? "[]");
          const isWrite = ["save", "fence", "pause"].includes(step?.statement);
          if (!isWrite || seen.has(values[0])) return answer;
          seen.add(values[0]);
          throw new Error("Connection terminated unexpectedly");
        },
      }, { table });
      const ran = [];
      const line = railway("lossy")
        .each("seen", () => [1, 2], (n) => ran.push(n))
        .sleep("rest", 30)
        .phase("end", ({ seen }) => (ran.push("end"), seen));
      assertEquals((await line.run({}, { store, id: "plain" })).value, [1, 2]);
      const runs = manage(line, store);
      work(runs);
      assertEquals((await runs.outcome(await runs.start({}))).value, [4, 5]);
      assertEquals([ran, seen.size > 6], [[1, 2, "end", 1, 2, "end"], true]);
    },
  );

  on("pg", "a last save's answer that comes after others can see it", async (tools) => {
    let looks = 0;
    const store = postgresStore({
      async query(sql, values) {
        const answer = await tools.client.query(sql, values);
        const [step] = JSON.parse(values[0] ?? "[]");
        if (step?.status === "completed") await (ending = gate());
        else if (step?.statement === "look" && answer.rows.some(showsEnded)) {
          // Each run's look is answered one more microtask after its save.
          ending.open();
          for (let i = looks++; i > 0; i--) await null;
        }
        return answer;
      },
    }, { table: tools.table });
    let ending;
    const showsEnded = (row) => JSON.stringify(row).includes("completed");
    const runs = tools.manage(letters().line, store);
    tools.work(runs);
    while (looks < 12) await runs.outcome(await runs.start(""));
    assertEquals(tools.errors, []);
  });

  on(
    "pg",
    "a row that someone has locked holds up no other run",
    async (tools) => {
      const held = gate();
      const { line, ran } = letters({ a: () => held });
      const [stuck, free] = ["stuck", "free"].map((id) => line.run("", { store: tools.store, id }));
      await eventually(() => ran.length === 2);
      const other = await tools.client.connect();
      await other.query(
        `BEGIN; SELECT 1 FROM ${tools.table} WHERE id = 'stuck' FOR UPDATE`,
      );
      held.open();
      const { value } = await free;
      await other.query("ROLLBACK");
      other.release();
      assertEquals([value, (await stuck).value, ran.length], ["ab", "ab", 4]);
    },
  );

  it(
    "but a call that cannot begin says so at once",
    { skip: skipPostgres },
    async () => {
      await atPlace(
        await places.fresh("pg"),
        async ({ server, store, manage }) => {
          const { line, ran } = letters();
          await server.stop();
          const { error } = await line.run("", { store, id: "r" });
          await assertRejects(
            () => manage(line).start(""),
            RailwayError,
            "Cannot start run",
          );
          await server.start();
          assertEquals([error.kind, ran], ["store", []]);
          assertStringIncludes(error.message, "ECONNREFUSED");
          assertEquals((await line.run("", { store, id: "r" })).value, "ab");
        },
      );
    },
  );
});
