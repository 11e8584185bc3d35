import { Printable } from "../_core/printable.ts";
import { checkFunction, misuse } from "../_shared/check.ts";
import { outline } from "../_shared/outline.ts";
import type { Log } from "./log.ts";

/** Logs in order, as a tree, so that joining two runs copies neither. It holds no values. */
type Rope = readonly Log[] | { readonly older: Rope; readonly newer: Rope };

/** Trail at run time. The types and documentation that users see are in trail.ts. */
export class Trail<T> extends Printable {
  readonly value: T;
  declare readonly logs: readonly Log[];
  #rope: Rope;
  #logs: readonly Log[] | undefined;

  // Own and enumerable, for test matchers and JSON, yet flattened only when it is read.
  static readonly #lazyLogs: PropertyDescriptor = {
    enumerable: true,
    get(this: Trail<unknown>) {
      return this.#rope = this.#logs ??= Object.freeze(flatten(this.#rope));
    },
  };

  constructor(value: T, rope: Rope) {
    super();
    this.value = value;
    this.#rope = rope;
    Object.freeze(Object.defineProperty(this, "logs", Trail.#lazyLogs));
  }

  map<U>(f: (value: T) => U, ...logs: Log[]): Trail<U> {
    checkFunction("map a trail", "f", f);
    const rope = join(this.#rope, checkLogs("map a trail", logs));
    return new Trail(f(this.value), rope);
  }

  andThen<U>(f: (value: T) => Pick<Trail<U>, "value" | "logs">, ...logs: Log[]): Trail<U> {
    const action = "chain a trail";
    checkFunction(action, "f", f);
    const rope = join(this.#rope, checkLogs(action, logs));
    const next = f(this.value);
    if (next instanceof Trail) return new Trail(next.value, join(rope, next.#rope));
    // A trail from another copy of this module is read through its public face.
    if (!Array.isArray(next?.logs)) {
      throw misuse(action, "the result of f", "a Trail", next);
    }
    return new Trail(next.value, join(rope, checkLogs(action, [...next.logs])));
  }

  override toString(): string {
    const lines = this.logs.map(({ level, message }) => `, ${level}: ${outline(message)}`);
    return `Trail(${outline(this.value)}${lines.join("")})`;
  }
}

/** Gives `logs` back if each is a Log. */
export function checkLogs(action: string, logs: Log[]): Log[] {
  for (const log of logs) {
    if (typeof log?.level === "string" && typeof log.message === "string") continue;
    throw misuse(action, "each log", 'a Log, such as Log.info("...")', log);
  }
  return logs;
}

function join(older: Rope, newer: Rope): Rope {
  return "length" in newer && newer.length === 0 ? older : { older, newer };
}

function flatten(rope: Rope): Log[] {
  const logs: Log[] = [];
  const pending = [rope];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if ("older" in part) pending.push(part.newer, part.older);
    else for (const log of part) logs.push(log);
  }
  return logs;
}
