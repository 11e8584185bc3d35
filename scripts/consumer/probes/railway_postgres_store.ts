import { postgresStore } from "@trackside/std/railway/postgres-store";

// @ts-expect-error The types arrived: it takes a client, not an address.
const _never = () => postgresStore("postgres://db");

// The entry is typed by shape, so this shows that it needs no driver to be installed.
const statements: string[] = [];
const store = postgresStore({
  query(sql: string) {
    statements.push(sql);
    return Promise.reject(new Error("no server"));
  },
}, { table: "probes" });
const loaded = await Promise.resolve(store.load("a")).catch(String);
await store.close();

export const actual = [loaded?.includes("no server"), statements.length > 0];
export const expected = [true, true];
