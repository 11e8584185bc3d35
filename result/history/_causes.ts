import { read } from "../_core/kind.ts";

/** The failures that an entry aggregates: an array's items, `errors`, or a SuppressedError's two. */
export function membersOf(entry: unknown): unknown[] {
  // By name, as Node 20 has no such class and compilers supply their own.
  return read(entry, "name") === "SuppressedError"
    ? [read(entry, "error"), read(entry, "suppressed")]
    : [entry, read(entry, "errors")].find(Array.isArray) ?? [];
}

/**
 * An entry and each `cause` beneath it, up to one that has been met already or is in `stops`. With
 * `withMembers`, also all that they aggregate.
 */
export function causesOf(entry: unknown, stops?: Set<unknown>, withMembers?: boolean): unknown[] {
  const seen = new Set([entry]);
  for (const error of seen) {
    const cause = read(error, "cause");
    // A getter that makes up a new cause for each reader could go on for ever, so only the entry's
    // own is followed.
    if (
      cause != null && !stops?.has(cause) && (error === entry || cause === read(error, "cause"))
    ) {
      seen.add(cause);
    }
    if (withMembers) { for (const member of membersOf(error)) seen.add(member); }
  }
  return [...seen];
}
