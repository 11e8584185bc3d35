import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { isRecord } from "../_core/kind.ts";
import { decodeText, parseJson } from "../_core/text.ts";
import { misuse } from "../_shared/check.ts";
import { quote, show } from "../_shared/show.ts";

// Leaves room for the prefix and the temporary suffix within the 143 bytes that eCryptfs, the
// strictest common file system, allows a name.
const LONGEST_SPELLED = 100;

/** The name of a run's file. It holds the id spelled out or, for a long one, hashed. */
export const RUN_FILE = /^(?:run-((?:[a-z\d-]|_[a-f\d]{4})*)|long-[a-f\d]{64})\.json$/;

/**
 * Names the file for `id` with lower-case letters, digits, `-` and `_` only, so that no file system
 * folds two ids into one, and with a prefix, so that none is a device on Windows.
 */
export function fileName(id: string): string {
  if (typeof id !== "string") throw misuse("name a run's file", "id", "a string", id);
  const spelled = id.slice(0, LONGEST_SPELLED + 1)
    .replace(/[^a-z\d-]/g, (c) => `_${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
  if (spelled.length <= LONGEST_SPELLED) return `run-${spelled}.json`;
  // UTF-8 would turn every lone surrogate into the same character.
  return `long-${createHash("sha256").update(Buffer.from(id, "utf16le")).digest("hex")}.json`;
}

/** The id that a file's name spells out, if it does. */
export function spelledId(name: string): string | undefined {
  return RUN_FILE.exec(name)?.[1]
    ?.replace(/_(.{4})/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

/** Format 1 of a run's file. Wrapped in JSON, any text shows when it has been cut. */
export function wrap(id: string, text: string): string {
  return `${JSON.stringify({ format: 1, id, text })}\n`;
}

/** Undoes {@linkcode wrap} for the file called `name`, or throws what is wrong with it. */
export function unwrap(name: string, bytes: Uint8Array): { id: string; text: string } {
  const file = parseJson(decodeText(bytes));
  const { format, id, text } = isRecord(file) ? file : {} as Record<string, unknown>;
  if (typeof format === "number" && format > 1) {
    throw new TypeError(`it has the newer format ${show(format)}, and this release reads 1`);
  }
  if (format !== 1 || typeof id !== "string" || typeof text !== "string") {
    throw new TypeError('it is not an object with "format", "id" and "text"');
  }
  if (fileName(id) !== name) throw new TypeError(`it holds another run, ${quote(id)}`);
  return { id, text };
}
