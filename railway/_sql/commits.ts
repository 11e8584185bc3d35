import { sleep } from "../_shared/wait.ts";
import { type Database, type Operation, Refusal, type Row, type Trouble } from "./database.ts";

/** The most operations, and characters of records, that share a transaction. */
const MOST_OPERATIONS = 500;
const MOST_TEXT = 8_000_000;

interface Pending {
  readonly operation: Operation;
  /** When to stop trying again for a lock. */
  readonly deadline: number;
  resolve(rows: Row[][]): void;
  reject(error: unknown): void;
}

/** What an error means, whether it is the driver's or the store's own. */
export function troubleOf(database: Database, error: unknown): Trouble {
  return error instanceof Refusal ? "refused" : database.diagnose(error);
}

/** Waits until all that is ready to run has run, and may have asked for a commit too. */
export function nextTurn(): Promise<void> {
  const { setImmediate = setTimeout } = globalThis as { setImmediate?: (f: () => void) => unknown };
  return new Promise((resolve) => setImmediate(resolve));
}

/**
 * By run, so that two processes lock rows in one order. Operations on no one run, such as a claim,
 * come last, and see the rest.
 */
function byRun(a: Pending, b: Pending): number {
  const first = a.operation[0]?.["id"];
  const second = b.operation[0]?.["id"];
  if (first === second) return 0;
  return first == null ? 1 : second == null || first < second ? -1 : 1;
}

/** Group commit: operations that wait together share one transaction, and fail alone. */
export class Commits {
  readonly #database: Database;
  readonly #writes: boolean;
  #queue: Pending[] = [];
  /** Settles when nothing is waiting. */
  flushed: Promise<void> | undefined;

  constructor(database: Database, writes: boolean) {
    this.#database = database;
    this.#writes = writes;
  }

  /** Gives the rows of each step, once they are durable. Waits `patience` ms for a lock. */
  add(operation: Operation, patience: number): Promise<Row[][]> {
    return new Promise((resolve, reject) => {
      this.#queue.push({ operation, deadline: performance.now() + patience, resolve, reject });
      this.flushed ??= this.#flush();
    });
  }

  async #flush(): Promise<void> {
    do {
      await nextTurn();
      const locked = await this.#commit(this.#nextGroup().sort(byRun));
      if (locked.length > 0) {
        this.#queue = locked.concat(this.#queue);
        await sleep(Math.random() * 20, undefined);
      }
    } while (this.#queue.length > 0);
    this.flushed = undefined;
  }

  #nextGroup(): Pending[] {
    let count = 0;
    let size = 0;
    for (const { operation } of this.#queue) {
      for (const { record } of operation) size += typeof record === "string" ? record.length : 0;
      if (++count === MOST_OPERATIONS || size > MOST_TEXT) break;
    }
    return this.#queue.splice(0, count);
  }

  /** Settles the group's operations, but for those that are to wait for a lock, which it gives. */
  async #commit(group: Pending[]): Promise<Pending[]> {
    try {
      const rows = await this.#database.transact(group.map((one) => one.operation), this.#writes);
      let at = 0;
      for (const { operation, resolve } of group) resolve(rows.slice(at, at += operation.length));
      return [];
    } catch (error) {
      const trouble = troubleOf(this.#database, error);
      const mayBeOnesFault = trouble === "busy"
        ? this.#database.locksRows
        : trouble !== "unreachable";
      if (group.length > 1 && mayBeOnesFault) {
        return (await Promise.all(group.map((one) => this.#commit([one])))).flat();
      }
      const now = performance.now();
      const waits = (one: Pending) => trouble === "busy" && now < one.deadline;
      for (const one of group) if (!waits(one)) one.reject(error);
      return group.filter(waits);
    }
  }
}
