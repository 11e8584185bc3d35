import type { NumberRule } from "../_shared/check.ts";

/** The rule for milliseconds to wait. */
export const DURATION: NumberRule = ["finite and at least 0", (n) => n >= 0 && n < Infinity];
