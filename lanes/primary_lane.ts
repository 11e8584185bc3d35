import { defineLane, deriveLane, publish } from "./_define_lane.ts";
import type { lane } from "./lane.ts";
import type { Lane } from "./types.ts";

/**
 * Defines a lane that a registry can start by name: `lane` with `primary: true`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { LaneRegistry, primaryLane } from "@trackside/lanes";
 *
 * const hello = primaryLane({ name: "HelloLane", process: () => "Hello" });
 * assertEquals([...new LaneRegistry([hello]).start("hello")], ["Hello"]);
 * ```
 */
export const primaryLane: typeof lane = (options: unknown): Lane<unknown, never> =>
  publish(deriveLane(defineLane(options), { primary: true }));
