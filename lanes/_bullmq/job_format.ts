// What is stored with a job. Jobs outlive releases, so format 1 must stay readable for good.

import { explain } from "../_explain.ts";
import { type PackedError, type PackedItem, packError, shownData } from "../_remote/pack.ts";
import { unpackError, unpackItems } from "../_remote/unpack.ts";
import { isObject, type Probe } from "../_shapes.ts";
import { show } from "../_shared/show.ts";
import { shownFields, shownValue } from "../_shared/shown.ts";
import { copyAsJson } from "./json.ts";

const FORMAT = 1;
const MARK = "trackside.lane";
/** Begins the last line of a `failedReason`, the only part of a failure that events carry. */
const TRAILER = `\n${MARK} ${FORMAT} `;

function isOurs(stored: unknown): stored is Probe {
  if (!isObject(stored) || !Object.hasOwn(stored, MARK)) return false;
  if (stored[MARK] === FORMAT) return true;
  throw new Error(
    `Cannot read a job: it has format ${show(stored[MARK])}, and this release reads ${FORMAT}`,
  );
}

export function packForJob(error: unknown): PackedError {
  return packError(error, { json: true, shownFields, shownValue, shownData });
}

/** Escapes what the Postgres backend cannot store: a NUL, and half a surrogate pair. */
export function storable(text: string): string {
  return text.replace(/[\0\p{Cs}]/gu, (character) => JSON.stringify(character).slice(1, -1));
}

/** Escapes those in all the text of a value: Postgres refuses them in JSON, even as escapes. */
function storableJson(value: unknown): string {
  const doubled = (escape: string): string => escape === "\\\\" ? escape : `\\${escape}`;
  return JSON.stringify(value).replace(/\\(\\|u0000|ud[89a-f])/g, doubled);
}

/** Packs an error for a return value on Postgres. */
export function packForPostgres(error: unknown): PackedError {
  return JSON.parse(storableJson(packForJob(error)));
}

/** Refuses outputs that Postgres would, with a message that says why. */
export function checkForPostgres(returnValue: unknown): void {
  if (storableJson(returnValue) === JSON.stringify(returnValue)) return;
  throw new TypeError(
    "Cannot send a value through a queue: Postgres cannot hold a NUL or half a surrogate pair",
  );
}

export function writeData(item: unknown): unknown {
  return { [MARK]: FORMAT, item: copyAsJson(item) };
}

/** Gives a job's item. The data of a job that no queue lane added is the item itself. */
export function readData(data: unknown): unknown {
  return isOurs(data) ? data["item"] : data;
}

export function writeReturnValue(outputs: readonly PackedItem[]): unknown {
  for (const output of outputs) if ("value" in output) copyAsJson(output.value);
  return { [MARK]: FORMAT, outputs };
}

/** Gives what `process` would have returned. Any other processor's value is one item. */
export function readReturnValue(value: unknown): unknown {
  if (!isOurs(value)) return value;
  if (Array.isArray(value["outputs"])) return unpackItems(value["outputs"]);
  throw new TypeError(`Cannot read a job: its outputs are ${show(value["outputs"])}`);
}

export function writeFailedReason(summary: unknown, cause: unknown): string {
  return storable(`${shownValue(explain(summary))}`) + TRAILER + JSON.stringify(packForJob(cause));
}

/** Gives what was thrown. BullMQ's own reasons, such as a stalled job, become plain errors. */
export function readFailedReason(reason: string): unknown {
  const at = reason.lastIndexOf(TRAILER);
  try {
    if (at >= 0) {
      return unpackError(JSON.parse(reason.slice(at + TRAILER.length)));
    }
  } catch {
    // A damaged trailer leaves the text, which is all there is to report.
  }
  return new Error(reason);
}
