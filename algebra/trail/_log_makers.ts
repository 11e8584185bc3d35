import { misuse } from "../_shared/check.ts";
import type { Log, LogLevel } from "./log.ts";

function make(level: LogLevel, message: string): Log {
  if (typeof message !== "string") {
    throw misuse("make a log", "message", "a string", message);
  }
  return Object.freeze({ level, message, time: Date.now() });
}

/** A log of detail that matters when looking for a fault. */
export function debug(message: string): Log {
  return make("debug", message);
}

/** A log of normal progress. */
export function info(message: string): Log {
  return make("info", message);
}

/** A log of something unexpected that did not stop the work. */
export function warning(message: string): Log {
  return make("warning", message);
}

/** A log of a step that failed. */
export function error(message: string): Log {
  return make("error", message);
}

/** A log of a failure that needs someone's attention now. */
export function critical(message: string): Log {
  return make("critical", message);
}
