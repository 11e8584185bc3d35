// Where a run's record lies in its job's data, and what is kept beside it.
import { checksum } from "../_core/checksum.ts";
import { isRecord } from "../_core/kind.ts";
import { headerOf, stateIn } from "../_durable/header.ts";

/** The key in a job's data under which the run's record is kept. */
export const RECORD = "~railway";

/** What a job's record holds that the engine does not read. */
export interface JobNotes {
  /** Tells whether the job's own data was edited since the record was saved. */
  readonly inputHash: string | undefined;
  /** The receipts of the messages that the run has read. */
  readonly receipts: readonly string[] | undefined;
}

/** Whether `jsonb` takes this JSON. It refuses a NUL, and half a surrogate pair. */
export function fitsJsonb(json: string): boolean {
  return !/\\u(0000|d[89a-f])/.test(json.replaceAll("\\\\", ""));
}

/** The text of the record in a job's data, whichever form it has there. */
export function recordIn(data: unknown): string | undefined {
  const record = isRecord(data) ? data[RECORD] : undefined;
  const exact = isRecord(record) ? record["text"] : record;
  return typeof exact === "string" ? exact : JSON.stringify(record);
}

/** The fields of the record in a job's data. A damaged record has none. */
export function fieldsIn(data: unknown): Record<string, unknown> {
  return headerOf(recordIn(data) ?? "{}");
}

/** The notes beside the record in a job's data. */
export function notesIn(data: unknown): JobNotes {
  const { inputHash, receipts } = fieldsIn(data);
  return {
    inputHash: typeof inputHash === "string" ? inputHash : undefined,
    receipts: Array.isArray(receipts) ? receipts : undefined,
  };
}

/** Whether the run in a job's data has ended or is undoing, and so will read no more messages. */
export function isPastMessages(data: unknown): boolean {
  const text = recordIn(data);
  const state = text === undefined ? undefined : stateIn(text);
  return state !== undefined &&
    (state.undoing || !["queued", "running", "failed"].includes(state.status));
}

/** A job's data without the record. Data that is no object is kept under `input`. */
export function ownData(data: unknown): Record<string, unknown> {
  if (!isRecord(data)) return { input: data };
  const { [RECORD]: _record, ...own } = data;
  return own;
}

/** A short checksum of JSON data, whatever the order of its keys. */
export function hashOf(data: unknown): string {
  const json = JSON.stringify(
    data,
    (_key, value) =>
      isRecord(value)
        ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1))
        : value,
  );
  return checksum(json);
}

/**
 * A record as it is put under {@linkcode RECORD}. Postgres keeps job data as `jsonb`, which sorts
 * keys and refuses some text, so there the record is text. Where it can, format 1 also stays an
 * object around that text, since workers of the release that wrote only format 1 read no other.
 */
export function storedForm(text: string, notes: JobNotes, onPostgres: boolean): unknown {
  const record = { ...JSON.parse(text), ...notes };
  if (!onPostgres) return record;
  const exact = JSON.stringify(record);
  return record.format === 1 && fitsJsonb(exact) ? { ...record, text: exact } : exact;
}
