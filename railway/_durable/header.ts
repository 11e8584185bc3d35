import { hasEnded } from "../_checkpoint/open.ts";
import { isRecord } from "../_core/kind.ts";
import { parseJson } from "../_core/text.ts";
import type { RunState } from "./keeper.ts";

/** A record's fields, unchecked. Text that is no record has none. */
export function headerOf(text: string): Record<string, unknown> {
  try {
    const data = parseJson(text);
    return isRecord(data) ? data : {};
  } catch {
    return {};
  }
}

/** What a keeper may show of a record, or `undefined` if the text is none. Never throws. */
export function stateIn(
  text: string,
):
  | (Pick<RunState, "status" | "phase" | "undoing"> & { railway: string; version: number })
  | undefined {
  const { railway, version, status, phase, undoing } = headerOf(text);
  if (typeof railway !== "string" || typeof version !== "number") return undefined;
  return {
    railway,
    version,
    // A checkpoint has no status, and is of a run that failed.
    status: hasEnded(status) || status === "running" ? status : "failed",
    phase: typeof phase === "string" ? phase : undefined,
    undoing: undoing !== undefined,
  };
}

/** A record's text with the notes that a keeper holds apart from it. */
export function withNotes(text: string, notes: readonly string[]): string {
  if (notes.length === 0) return text;
  const { notes: earlier, ...fields } = headerOf(text);
  // Damage is for the reader to name.
  if (Object.keys(fields).length === 0) return text;
  const all = [
    ...Array.isArray(earlier) ? earlier.map((note) => JSON.stringify(note)) : [],
    ...notes,
  ];
  return `${JSON.stringify(fields).slice(0, -1)},"notes":[${all.join()}]}`;
}
