/** What one lap measured, by name. */
export type Figures = Record<string, number>;

/** Something that one process measures again and again. A lap throws if its work was not done. */
export interface Subject {
  lap(): Promise<Figures>;
  close(): Promise<unknown>;
}

/** Where a subject keeps its runs: in a Postgres of the benchmark's own, or under a local path. */
export interface Place {
  kind: "Postgres" | "SQLite" | "files";
  /** The database's URL, or the path. */
  address: string;
}

/** What a process is to measure. `size` counts runs at once, items or sleeping runs. */
export type Task =
  & { place: Place; size: number }
  & ({ work: "steps"; contender: string } | { work: "each" | "sleeping" });

/** Throws unless the work gave what it should have. */
export function expect(what: string, got: unknown, wanted: unknown): void {
  if (got !== wanted) {
    throw new Error(`Cannot time the work: ${what} is ${got}, not ${wanted}`);
  }
}
