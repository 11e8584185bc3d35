import { KIND, orUnreadable } from "../_core/kind.ts";
import { print } from "../_core/print.ts";
import { membersOf } from "./_causes.ts";
import { cut, KEPT_ITEMS } from "./_cut.ts";
import { type Divider, isDivider } from "./_entries.ts";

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

  /** Like `take`, however many failures there are. */
  takeAll(entries: unknown[], at: number): unknown[][] {
    let end = at + 1;
    const histories = this.siblingLengths.map((length) => {
      const start = end;
      for (let left = length; left > 0 && end < entries.length; end++) {
        if (!isDivider(entries[end])) left--;
      }
      return entries.slice(start, end);
    });
    entries.splice(at, end - at);
    return withMembers(entries[at - 1], histories);
  }

  take(entries: unknown[], at: number): unknown[][] {
    return cut(this.takeAll(entries, at), KEPT_ITEMS)
      .map((history) => typeof history === "string" ? [history] : history);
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

/** Adds each of the gathered errors that is not in its history: it had none, or was replaced. */
function withMembers(gathered: unknown, histories: unknown[][]): unknown[][] {
  const members: unknown[][] = [];
  orUnreadable(() =>
    membersOf(gathered).forEach((member, index) => {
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
