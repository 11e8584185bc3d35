// Postgres refuses a NUL and some SQLite drivers cut text at one. UTF-8 has no lone surrogates, and
// some drivers drop a leading byte-order mark. The empty text is kept free to start a listing from.
const UNSAFE = /^$|^["\ufeff]|[\0\p{Surrogate}]/u;

// A Postgres index entry holds about 2,700 bytes, and one of ours has up to two keys.
const LONGEST_KEY = 400;

/** Any string as text that every driver keeps. Nearly all stay as they are; others become JSON. */
export function toColumn(text: string): string {
  return UNSAFE.test(text) ? JSON.stringify(text) : text;
}

/** Undoes {@linkcode toColumn}. Text that someone else wrote comes back as it is. */
export function fromColumn(column: string): string {
  if (!column.startsWith('"')) return column;
  try {
    return JSON.parse(column);
  } catch {
    return column;
  }
}

/** How a run's row is found. */
export interface Key {
  /** The `id` column. */
  readonly id: string;
  /** The `long_id` column: the whole id, if `id` is only its hash. */
  readonly longId: string | undefined;
}

/** The key of the run with that id. */
export async function keyOf(id: string): Promise<Key> {
  const column = toColumn(id);
  if (column.length <= LONGEST_KEY) return { id: column, longId: undefined };
  const hash = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(column));
  const hex = Array.from(new Uint8Array(hash), (byte) => byte.toString(16).padStart(2, "0"));
  // With a quote that is never closed, it is the column of no other id.
  return { id: `"${hex.join("")}`, longId: column };
}

/** The id of the run in a row. */
export function idOf(row: { readonly id: string; readonly long_id: string | null }): string {
  return fromColumn(row.long_id ?? row.id);
}
