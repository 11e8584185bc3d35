import { KIND, read } from "../_core/kind.ts";

/**
 * An immutable list of history entries, newest first. Lists share their tails, so adding an entry
 * is O(1). The links are plain enumerable data, so that test matchers compare them.
 */
export type Entries =
  | { readonly value: unknown; readonly next: Entries }
  | undefined;

/** Appends the entries to an array, stopping short of the tail `end`. */
export function listed(entries: Entries, items: unknown[] = [], end?: Entries): unknown[] {
  for (; entries && entries !== end; entries = entries.next) items.push(entries.value);
  return items;
}

/** The items in front of `tail`. */
export function linked(items: readonly unknown[], tail?: Entries): Entries {
  return items.reduceRight<Entries>((next, value) => ({ value, next }), tail);
}

/** `newer` and then `older`, which appears once even if `newer` was built on it. */
export function joined(newer: Entries, older: Entries): Entries {
  return linked(listed(newer, [], older), older);
}

/**
 * Stands among the entries, before the histories of gathered failures, and keeps those apart. It is
 * no part of `history`. It brings its own code, so that a bundle that gathers nothing has none of it.
 */
export interface Divider {
  /** These entries for a report: each gathered failure is a member, caused by its own history. */
  nest(entries: readonly unknown[]): unknown[];
  /** What JSON needs besides the history, to put every divider of these entries back. */
  encode(entries: readonly unknown[]): object;
}

/** Whether an entry is a divider. */
export function isDivider(entry: unknown): entry is Divider {
  return read(entry, KIND) === "divider";
}

/** The entries that users see. */
export function visible(entries: readonly unknown[]): unknown[] {
  return entries.filter((entry) => !isDivider(entry));
}
