import type { Plan } from "../_define/plan.ts";
import { noteClasses, reviver } from "./classes.ts";
import { decodeFailure, encodeFailure } from "./failure_json.ts";
import { list, record, whole, wrong } from "./fields.ts";
import { layoutOf, learnSiblings } from "./siblings.ts";

/** A record keeps its first failure and this many of the newest. */
const NEWEST = 99;

/** A run's failures. */
export interface Story {
  /** The failure that ended the run. Notes that were added to an Err come before it in `history`. */
  readonly error: unknown;
  /** Newest first. */
  readonly history: readonly unknown[];
  /** How many failures a record left out, just after the oldest. */
  readonly omitted: number;
  /** The end of `history` as it was read. It is written back as it is, and not redacted twice. */
  readonly stored: readonly unknown[];
}

/**
 * What the railway's `redact` lets be written of a failure. If it leaves an array as it is, it also
 * gets each item, since `Result.collect` fails with an array of errors.
 */
export function redacted(plan: Plan, failure: unknown, copies?: Map<unknown, unknown>): unknown {
  if (!plan.redact) return failure;
  if (copies?.has(failure)) return copies.get(failure);
  try {
    const shown = plan.redact(failure);
    if (shown !== failure || !Array.isArray(failure)) return shown;
    const copy: unknown[] = [];
    const seen = (copies ?? new Map()).set(failure, copy);
    for (const item of failure) copy.push(redacted(plan, item, seen));
    return copy;
  } catch {
    return "[unreadable]";
  }
}

/** One failure as it is stored. */
export function encodeEntry(plan: Plan, failure: unknown): unknown {
  const shown = redacted(plan, failure);
  const encoded = encodeFailure(shown);
  noteClasses(plan.classes, shown, encoded);
  return encoded;
}

/** The fields that a record has for `story`. */
export function encodeStory(plan: Plan, story: Story): Record<string, unknown> {
  const { error, history, stored } = story;
  const fresh = history.length - stored.length;
  const at = (index: number) =>
    index < fresh ? encodeEntry(plan, history[index]) : stored[index - fresh];
  // `failures` and not `history`: the key tells a reader that the values beside it are encoded.
  const failures = Array.from({ length: Math.min(history.length, NEWEST) }, (_, i) => at(i));
  if (history.length > NEWEST) failures.push(at(history.length - 1));
  const omitted = story.omitted + history.length - failures.length;
  const fields: Record<string, unknown> = { failures };
  if (omitted > 0) fields["omitted"] = omitted;
  const siblings = layoutOf(history, NEWEST);
  if (siblings) fields["siblings"] = siblings;
  if (!Object.is(error, history[0])) {
    const index = history.indexOf(error);
    fields["error"] = index === -1 ? encodeEntry(plan, error) : failures[index] ?? at(index);
  }
  return fields;
}

/** Undoes {@linkcode encodeStory}, and adds the failures in the record's notes. */
export function decodeStory(plan: Plan, data: Record<string, unknown>): Story {
  const { failures, omitted = 0, error, notes } = data;
  if (!Array.isArray(failures)) throw wrong("failures", failures);
  const noted = list(
    "notes",
    notes,
    (field, note) => list(`${field}.failures`, record(field, note)["failures"], (_, item) => item),
  );
  const stored = [...noted.reverse().flat(), ...failures];
  const revive = reviver(plan.classes);
  const history = stored.map((failure) => decodeFailure(failure, revive));
  learnSiblings(history.slice(stored.length - failures.length), data["siblings"]);
  const wanted = JSON.stringify(error);
  const index = error === undefined
    ? stored.length - failures.length
    : stored.findIndex((failure) => JSON.stringify(failure) === wanted);
  return {
    error: index === -1 ? decodeFailure(error, revive) : history[index],
    history,
    omitted: whole("omitted", omitted),
    stored,
  };
}
