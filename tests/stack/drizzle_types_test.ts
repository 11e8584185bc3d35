import { assertType, type IsExact } from "@std/testing/types";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import type { LibSQLDatabase } from "drizzle-orm/libsql";
import type { NodePgDatabase } from "drizzle-orm/node-postgres";
import { type AsyncResult, err, ok, Result } from "../../result/mod.ts";

declare const sqlite: BetterSQLite3Database;
declare const libsql: LibSQLDatabase;
declare const postgres: NodePgDatabase;
declare function place(tx: object): Result<number, "declined">;

const now = Result.transaction((rollBackOnErr) =>
  sqlite.transaction((tx) => rollBackOnErr(place(tx)))
);
assertType<IsExact<typeof now, Result<number, "declined">>>(true);

const chained = Result.transactionAsync((rollBackOnErr) =>
  libsql.transaction((tx) => rollBackOnErr(place(tx).toAsync()))
);
assertType<IsExact<typeof chained, AsyncResult<number, "declined">>>(true);

const branching = Result.transactionAsync((rollBackOnErr) =>
  postgres.transaction(async (tx) => {
    const rows = await tx.execute("select 1");
    return rollBackOnErr(rows ? ok(true as boolean) : err("empty"));
  })
);
assertType<IsExact<typeof branching, AsyncResult<boolean, "empty">>>(true);

const nested = Result.transactionAsync((rollBackOnErr) =>
  postgres.transaction((tx) =>
    rollBackOnErr(
      Result.transactionAsync((inner) =>
        tx.transaction((savepoint) => inner(Promise.resolve(place(savepoint))))
      ),
    )
  )
);
assertType<IsExact<typeof nested, AsyncResult<number, "declined">>>(true);

Result.transaction((rollBackOnErr) =>
  // @ts-expect-error: the driver is async
  libsql.transaction((tx) => Promise.resolve(rollBackOnErr(place(tx))))
);
