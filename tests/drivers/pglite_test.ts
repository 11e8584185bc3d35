import { it } from "node:test";
import { postgresStore } from "../../railway/postgres_store.ts";
import { runtime } from "../support/runtime.ts";
import { storeContract } from "./testdata/store_contract.ts";
import { withConnection } from "./testdata/support.ts";

// PGlite takes seconds to start, so it starts once, on one runtime.
if (runtime === "node") {
  it("a Postgres store on PGlite does all that a SQL store does", async () => {
    const { PGlite } = await import("@electric-sql/pglite");
    const client = new PGlite();
    const connection = {
      store: (options) => postgresStore(client, options),
      exec: async (sql) => void await client.exec(sql),
      rows: async (sql) => (await client.query(sql)).rows,
    };
    try {
      for (const [index, test] of Object.values(storeContract).entries()) {
        await withConnection(
          { driver: "PGlite", table: `runs${index}` },
          connection,
          test,
        );
      }
    } finally {
      await client.close();
    }
  });
}
