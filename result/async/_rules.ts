import type { NumberRule } from "../_shared/check.ts";

/** The rule for milliseconds to wait. */
export const DURATION: NumberRule = ["finite and at least 0", (n) => n >= 0 && n < Infinity];

/** The rule for a count that need not have a limit. */
export const COUNT: NumberRule = [
  "an integer of at least 1, or Infinity",
  (n) => n >= 1 && Math.floor(n) === n,
];
