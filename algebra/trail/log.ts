import * as makers from "./_log_makers.ts";

/** How serious a {@linkcode Log} is. */
export type LogLevel = "debug" | "info" | "warning" | "error" | "critical";

/** One line of a trail. It is plain data, and nothing prints it unless you do. */
export interface Log {
  /** How serious it is. */
  readonly level: LogLevel;
  /** What happened. */
  readonly message: string;
  /** When it was made, in milliseconds since the epoch. */
  readonly time: number;
}

/**
 * Makes logs, stamped with the current time: `debug`, `info`, `warning`, `error` and `critical`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Log } from "@trackside/algebra";
 *
 * const { level, message } = Log.warning("Disk almost full");
 * assertEquals([level, message], ["warning", "Disk almost full"]);
 * ```
 */
export const Log: typeof makers = makers;
