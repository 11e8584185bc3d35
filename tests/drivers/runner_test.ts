import { after, describe, it } from "node:test";
import { databases, mainDrivers, skipOf } from "./testdata/drivers.ts";
import { runnerContract } from "./testdata/runner_contract.ts";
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
  }
});
