// Node 20's types have no `node:sqlite`, so this declares what the examples use of it.
declare module "node:sqlite" {
  type Value = string | number | null;

  interface Statement {
    run(...values: Value[]): { changes: number | bigint };
    get(...values: Value[]): Record<string, Value> | undefined;
    iterate(...values: Value[]): Iterable<Record<string, Value>>;
  }

  export class DatabaseSync {
    constructor(path: string);
    readonly isTransaction: boolean;
    exec(sql: string): void;
    prepare(sql: string): Statement;
    close(): void;
  }
}
