import process from "node:process";

const CLEAR_LINE = "\r\x1b[K";
const BAR = 20;

/** Redraws one line on a terminal. In a pipe or a file it writes nothing. */
export function showProgress(share: number, text: string): void {
  if (!process.stderr.isTTY) return;
  const bar = "#".repeat(Math.floor(share * BAR)).padEnd(BAR, ".");
  const line = `${String(Math.floor(share * 100)).padStart(3)}% [${bar}] ${text}`;
  // A line that wrapped could not be drawn over.
  process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
}
