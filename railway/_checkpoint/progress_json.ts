import { taskName } from "../_define/plan.ts";
import { flag, list, record, text, whole, wrong } from "./fields.ts";
import type { Finished, Item, Progress } from "./progress.ts";
import { decodeValue, encodeValue } from "./value_json.ts";

/** One step inside a fan-out. It is added to a record, which need not be written again. */
export type Note =
  | { item: [index: number, output?: unknown] }
  | { undone: number }
  | { retry: { item: Item; attempts: number; at: number }; timedOut?: true; failures: unknown[] };

/** An item's index and output as they are stored. No codec sees them. */
export function encodeItem(index: number, output: unknown): [index: number, output?: unknown] {
  return output === undefined ? [index] : [index, encodeValue(output, "output")];
}

function encodeItems(items: Map<number, unknown>): unknown[] {
  return Array.from(items, ([index, output]) => encodeItem(index, output));
}

function unlessEmpty<T>(items: readonly T[]): readonly T[] | undefined {
  return items.length > 0 ? [...items] : undefined;
}

/** The fields that a record has for `progress`. Those with nothing to say are left out. */
export function encodeProgress(
  progress: Progress,
  encodeWhole: (value: unknown) => unknown,
): Record<string, unknown> {
  const { finished, skipped, undoing, items, wakeAt, deadline, retries, timedOut } = progress;
  const fields = {
    finished: unlessEmpty(finished.map(({ phase, input, output, items }) => ({
      phase,
      input: encodeWhole(input),
      ...items ? { items: encodeItems(items) } : { output: encodeWhole(output) },
    }))),
    skipped: unlessEmpty(skipped),
    items: unlessEmpty(encodeItems(items)),
    wakeAt,
    deadline,
    retries: unlessEmpty(Array.from(retries, ([item, retry]) => ({ item, ...retry }))),
    timedOut: unlessEmpty([...timedOut]),
    inFlight: progress.inFlight || undefined,
    undoing: undoing && {
      undone: [...undoing.undone],
      ...undoing.cancelled && { cancelled: true },
      ...undoing.unstored.length > 0 && { unstored: [...undoing.unstored] },
    },
  };
  return Object.fromEntries(Object.entries(fields).filter(([, field]) => field !== undefined));
}

function readItem(field: string, data: unknown): Item {
  return data === null ? null : whole(field, data);
}

function readOutput(field: string, data: unknown): [number, unknown] {
  if (!Array.isArray(data)) throw wrong(field, data);
  return [whole(`${field}[0]`, data[0]), data.length > 1 ? decodeValue(data[1]) : undefined];
}

function readRetry(field: string, data: unknown): [Item, { attempts: number; at: number }] {
  const { item, attempts, at } = record(field, data);
  const retry = { attempts: whole(`${field}.attempts`, attempts), at: whole(`${field}.at`, at) };
  return [readItem(`${field}.item`, item), retry];
}

function readValue(field: string, data: unknown): unknown {
  if (data === undefined) throw wrong(field, data);
  return decodeValue(data);
}

function readFinished(field: string, data: unknown): Finished {
  const { phase, input, output, items } = record(field, data);
  return {
    phase: text(`${field}.phase`, phase),
    input: readValue(`${field}.input`, input),
    ...items === undefined
      ? { output: readValue(`${field}.output`, output) }
      : { items: new Map(list(`${field}.items`, items, readOutput)) },
  };
}

/** Does to `progress` what the note tells of. */
function replay(progress: Progress, field: string, note: Record<string, unknown>): void {
  if (note["item"] !== undefined) {
    const [index, output] = readOutput(`${field}.item`, note["item"]);
    progress.items.set(index, output);
    progress.retries.delete(index);
    progress.timedOut.delete(index);
  } else if (note["undone"] !== undefined) {
    const index = whole(`${field}.undone`, note["undone"]);
    const entry = progress.finished.at(-1);
    if (!progress.undoing || !entry?.items?.delete(index)) throw wrong(`${field}.undone`, index);
    progress.undoing.undone.push(taskName(entry.phase, index));
    progress.retries.delete(index);
  } else {
    const [item, retry] = readRetry(`${field}.retry`, note["retry"]);
    progress.retries.set(item, retry);
    if (flag(`${field}.timedOut`, note["timedOut"])) progress.timedOut.add(item);
  }
}

/**
 * Undoes {@linkcode encodeProgress}, but for the codec, and applies the record's notes. `error` is
 * the record's own, which is what turned the run back if anything did.
 */
export function decodeProgress(data: Record<string, unknown>, error: unknown): Progress {
  const time = (field: string) => data[field] === undefined ? undefined : whole(field, data[field]);
  const undoing = data["undoing"] === undefined ? undefined : record("undoing", data["undoing"]);
  const progress: Progress = {
    finished: list("finished", data["finished"], readFinished),
    skipped: list("skipped", data["skipped"], text),
    undoing: undoing && {
      error,
      cancelled: flag("undoing.cancelled", undoing["cancelled"]),
      undone: list("undoing.undone", undoing["undone"], text),
      unstored: list("undoing.unstored", undoing["unstored"], readItem),
    },
    items: new Map(list("items", data["items"], readOutput)),
    wakeAt: time("wakeAt"),
    deadline: time("deadline"),
    retries: new Map(list("retries", data["retries"], readRetry)),
    timedOut: new Set(list("timedOut", data["timedOut"], readItem)),
    inFlight: flag("inFlight", data["inFlight"]),
  };
  list("notes", data["notes"], (field, note) => replay(progress, field, record(field, note)));
  return progress;
}
