import { after, describe, it } from "node:test";
import { databases, drivers, skipOf } from "./testdata/drivers.ts";
import { storeContract } from "./testdata/store_contract.ts";
import { atPlace } from "./testdata/support.ts";

describe("a SQL store", () => {
  const places = databases();
  after(() => places.close());

  for (const driver of Object.keys(drivers)) {
    for (const [name, test] of Object.entries(storeContract)) {
      it(`on ${driver} ${name}`, { skip: skipOf(driver) }, async () => {
        await atPlace(await places.fresh(driver), test);
      });
    }
  }
});
