/**
 * Lanes that run on real threads, on Deno, Bun and Node.
 *
 * @module
 */
import { availableParallelism } from "node:os";
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { checkRules, isRecord, numeric, ofType } from "./_define/rules.ts";
import { defining, remoteRules } from "./_define/settings.ts";
import { defineLane, publish } from "./_define_lane.ts";
import { Threads } from "./_workers/threads.ts";
import type { RemoteLaneOptions } from "./options.ts";
import type { Lane } from "./types.ts";

/** The options of {@linkcode workerLane}. */
export interface WorkerLaneOptions extends RemoteLaneOptions {
  /** The URL of the module that has the function: `new URL("./hash.ts", import.meta.url)`. */
  module: URL | string;
  /** The name under which the function is exported. Default `"default"`. */
  export?: string | undefined;
  /** How many threads a run starts. Default: one for each core. */
  workers?: number | undefined;
  /** The memory that each thread may use, as for Node's `Worker`. Bun ignores it. */
  resourceLimits?: {
    /** The main heap, in megabytes. */
    maxOldGenerationSizeMb?: number | undefined;
    /** The heap for new objects, in megabytes. */
    maxYoungGenerationSizeMb?: number | undefined;
    /** The room for compiled code, in megabytes. */
    codeRangeSizeMb?: number | undefined;
    /** The call stack, in megabytes. */
    stackSizeMb?: number | undefined;
  } | undefined;
}

function isLocation(value: unknown): boolean {
  return value instanceof URL ||
    typeof value === "string" && (isAbsolute(value) || URL.canParse(value));
}

/**
 * Defines a lane that runs an exported function on threads, which start and end with each run. The
 * function gets a structured clone of the item, and returns what `process` may. State the types of
 * the items, as the compiler cannot follow a URL.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { workerLane } from "@trackside/lanes/workers";
 *
 * const module = "data:text/javascript,export default (n) => n * n";
 * const square = workerLane<number, number>({ module, workers: 2 });
 * assertEquals(await square.run([1, 2, 3]).toArray(), [1, 4, 9]);
 * ```
 *
 * @throws {TypeError} If `module` is relative, or an option is unknown or of the wrong type.
 * @throws {RangeError} If a count or a time is out of range.
 */
export function workerLane<In = unknown, Out = unknown>(
  options: WorkerLaneOptions & { isolated?: false; lanes?: undefined },
): Lane<In, Out>;
/** As a side branch, it gives the items that it takes. */
export function workerLane<In = unknown, _Out = unknown>(
  options: WorkerLaneOptions & { isolated: true; lanes?: undefined },
): Lane<In, In>;
/** With `lanes`, its items are `unknown`. */
export function workerLane(options: WorkerLaneOptions): Lane;
export function workerLane(options: WorkerLaneOptions): Lane {
  checkRules(defining(options), options, {
    module: {
      wanted: 'an absolute URL, such as new URL("./work.ts", import.meta.url)',
      hasType: isLocation,
      required: true,
    },
    export: ofType("string"),
    workers: numeric("an integer of at least 1", (n) => Number.isInteger(n) && n >= 1),
    resourceLimits: { wanted: "an object", hasType: isRecord },
    ...remoteRules(),
  });
  const { module, export: name = "default", workers, resourceLimits: limits, ...rest } = options;
  // Even with no limit in it, this keeps a Deno worker that is out of memory from ending the process.
  const resourceLimits = { ...limits };
  const size = numeric("megabytes above 0", (mb) => mb > 0 && mb < Infinity);
  checkRules(defining(options), resourceLimits, {
    maxOldGenerationSizeMb: size,
    maxYoungGenerationSizeMb: size,
    codeRangeSizeMb: size,
    stackSizeMb: size,
  }, "resourceLimits.");
  const url = typeof module === "string" && isAbsolute(module) ? pathToFileURL(module) : module;
  const data = { module: String(url), export: name };
  return publish(
    defineLane(rest, {
      label: name === "default" ? undefined : name,
      makeBody({ timeout, rateLimit, concurrency = Infinity }) {
        const count = Math.min(workers ?? availableParallelism(), concurrency);
        return new Threads({ data, resourceLimits, count, timeout, rateLimit });
      },
    }),
  );
}
