import { KIND, orUnreadable, read } from "../_core/kind.ts";
import { print } from "../_core/print.ts";
import { causesOf } from "./_causes.ts";
import { type Divider, isDivider } from "./_entries.ts";
import { shownMembersOf, textOf } from "./_report.ts";

/** For each place in a history where those of gathered failures start, how long each of them is. */
export type Layout = Readonly<Record<number, readonly number[]>>;

/** The divider between a list of gathered errors and their histories. */
export class Siblings implements Divider {
  /** How many entries each failure has there. One that is only its error has none. */
  readonly siblingLengths: readonly number[];

  constructor(lengths: readonly number[]) {
    this.siblingLengths = lengths;
  }
  get [KIND](): string {
    return "divider";
  }

  nest(entries: readonly unknown[]): unknown[] {
    return branched(entries).map(([entry, histories]) =>
      histories ? new StandIn([entry, histories], read(entry, "cause")) : entry
    );
  }

  encode(entries: readonly unknown[]): { siblings: Layout } {
    const siblings: Record<number, readonly number[]> = {};
    let place = 0;
    for (const entry of entries) {
      if (isDivider(entry)) siblings[place] = [...(entry as Siblings).siblingLengths];
      else place++;
    }
    return { siblings };
  }
}

/** An entry, and if it gathers failures that have histories, the history of each. */
export type Branch = readonly [entry: unknown, histories?: unknown[][] | undefined];

/** The entries with the histories of gathered failures moved under the entry that gathers them. */
function branched(entries: readonly unknown[]): Branch[] {
  const branches: Branch[] = [];
  for (let at = 0; at < entries.length;) {
    const entry = entries[at++];
    const next = entries[at];
    if (!isDivider(next)) {
      branches.push([entry]);
      continue;
    }
    at++;
    // Every divider is of this class.
    const histories = (next as Siblings).siblingLengths.map((length) => {
      const start = at;
      for (let left = length; left > 0 && at < entries.length; at++) {
        if (!isDivider(entries[at])) left--;
      }
      return entries.slice(start, at);
    });
    branches.push([entry, withMembers(entry, histories)]);
  }
  return branches;
}

/** The branches of a history, each followed by its causes, in the order of a report. */
export function chainOf(entries: readonly unknown[]): Branch[] {
  // V8 hashes a text of over 16,383 characters by its length, so a set of many is quadratic.
  const stops = new Set(
    entries.filter((entry) => typeof entry !== "string" || entry.length < 16e3),
  );
  return branched(entries).flatMap(([entry, histories]) =>
    causesOf(entry, stops).map((value, index): Branch => [value, index ? undefined : histories])
  );
}

/** What a report tells as it would the entry, but with this cause and these members. */
class StandIn {
  readonly entry: unknown;
  readonly cause: unknown;
  readonly histories: unknown[][] | undefined;

  constructor([entry, histories]: Branch, cause: unknown) {
    this.entry = entry;
    this.cause = cause;
    this.histories = histories;
  }
  get stack(): unknown {
    return read(this.entry, "stack");
  }
  /** Made when it is read, so that nothing is made below the depth at which a report stops. */
  get errors(): unknown[] {
    return this.histories?.map((history) =>
      chainOf(history).reduceRight<unknown>((cause, branch) => new StandIn(branch, cause), null)
    ) ?? shownMembersOf(this.entry);
  }
  toString(): string {
    return orUnreadable(() => textOf(this.entry)) || '""';
  }
}

/** Adds each of the gathered errors that is not in its history: it had none, or was replaced. */
function withMembers(gathered: unknown, histories: unknown[][]): unknown[][] {
  const members: unknown[][] = [];
  orUnreadable(() =>
    shownMembersOf(gathered).forEach((member, index) => {
      const own = histories[index] ?? [];
      // JSON makes two objects of one, so they are also compared as text.
      const isTold = own.includes(member) || own.some((entry) => print(entry) === print(member));
      if (!isTold) members[index] = [member];
    })
  );
  return Array.from(
    { length: Math.max(members.length, histories.length) },
    (_, index) => [members[index] ?? [], histories[index] ?? []],
  ).flat().filter((history) => history.length > 0);
}

/** Whether a value can say how long each of some histories is. */
export function areLengths(value: unknown): value is number[] {
  return Array.isArray(value) && value.every((length) => Number.isInteger(length) && length >= 0);
}

/** Whether a value is a layout. A key that is no place in the history is never looked up. */
export function isLayout(value: unknown): value is Layout {
  return typeof value === "object" && !!value && !Array.isArray(value) && !read(value, 0) &&
    Object.values(value).every(areLengths);
}
