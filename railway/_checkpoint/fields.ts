import { isRecord } from "../_core/kind.ts";
import { show } from "../_shared/show.ts";

// A record is checked field by field as it is read. Each of these gives the field, or throws.

/** The error for a field that is not what a writer would have put there. */
export function wrong(field: string, value: unknown): TypeError {
  return new TypeError(`its "${field}" is ${value === undefined ? "missing" : show(value)}`);
}

export function text(field: string, value: unknown): string {
  if (typeof value !== "string") throw wrong(field, value);
  return value;
}

/** A whole number, 0 or more: a count, an index or a time. */
export function whole(field: string, value: unknown): number {
  if (typeof value !== "number" || !Number.isSafeInteger(value) || value < 0) {
    throw wrong(field, value);
  }
  return value;
}

/** A mark that is either `true` or left out. */
export function flag(field: string, value: unknown): boolean {
  if (value !== undefined && value !== true) throw wrong(field, value);
  return value === true;
}

export function record(field: string, value: unknown): Record<string, unknown> {
  if (!isRecord(value)) throw wrong(field, value);
  return value;
}

/** A list that is left out when it is empty. */
export function list<T>(
  field: string,
  value: unknown,
  read: (field: string, item: unknown) => T,
): T[] {
  if (value === undefined) return [];
  if (!Array.isArray(value)) throw wrong(field, value);
  return value.map((item, index) => read(`${field}[${index}]`, item));
}
