import { assertEquals } from "@std/assert";
import { readFileSync } from "node:fs";
import { after, describe, it } from "node:test";
import { databases, isSqlite, mainDrivers, skipOf } from "./testdata/drivers.ts";
import { runnerContract } from "./testdata/runner_contract.ts";
import { orderOf } from "./testdata/schema_1/railway.ts";
import { atPlace } from "./testdata/support.ts";

describe("a runner", () => {
  const places = databases();
  after(() => places.close());

  for (const driver of mainDrivers) {
    for (const [name, test] of Object.entries(runnerContract)) {
      it(`on ${driver}: ${name}`, { skip: skipOf(driver) }, async () => {
        await atPlace(await places.fresh(driver), test);
      });
    }

    it(`on ${driver}: goes on with the runs in tables of schema 1`, {
      skip: skipOf(driver),
    }, async () => {
      const dump = `./testdata/schema_1/${isSqlite(driver) ? "sqlite" : "postgres"}.sql`;
      await atPlace(
        { ...await places.fresh(driver), table: "fixture" },
        async (tools) => {
          await tools.exec(
            readFileSync(new URL(dump, import.meta.url), "utf8"),
          );
          const ran = [];
          const runs = tools.manage(
            orderOf(({ runId, phase }) => void ran.push([runId, phase])),
          );
          const ids = [`waiting\0${"x".repeat(400)}`, "completed", "mid-items"];
          assertEquals((await runs.list()).map(({ id }) => id), ids);
          tools.work(runs);
          await runs.send(ids[0], "approval", "late");
          const outcomes = await Promise.all(ids.map((id) => runs.outcome(id)));
          assertEquals(outcomes.map(({ value }) => value.approval), [
            "late",
            "early",
            "early",
          ]);
          assertEquals(ran, [["mid-items", "parcels/1"]]);
        },
      );
    });
  }
});
