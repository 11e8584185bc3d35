import { type Definition, isLane, isPrimary } from "./_define/definition.ts";
import { checkRules } from "./_define/rules.ts";
import { runRules } from "./_define/settings.ts";
import { deriveLane, publish } from "./_define_lane.ts";
import { createRun } from "./_engine/create_run.ts";
import { Ledger } from "./_engine/ledger.ts";
import { LaneCatalog } from "./_registry/catalog.ts";
import { drawMermaid, drawTree } from "./_registry/diagram.ts";
import { isObject, isReadable } from "./_shapes.ts";
import { misuse } from "./_shared/check.ts";
import { quote } from "./_shared/show.ts";
import type { LaneError } from "./errors.ts";
import type { AnyLane } from "./options.ts";
import type { Run } from "./run.ts";
import type { Lane, LaneStartOptions, Registry } from "./types.ts";

function catalogOf(registry: Registry): LaneCatalog {
  // It is declared as `object` to keep the class out of the public types.
  return registry["~catalog"] as LaneCatalog;
}

function checkName(action: string, name: unknown): void {
  if (typeof name !== "string") throw misuse(action, "name", "a string", name);
}

function isReachable(lane: Definition): boolean {
  const { name, aliases = [], condition } = lane.options;
  return name !== undefined || aliases.length > 0 || isPrimary(lane) && condition !== undefined;
}

// The class has no private member, which another copy's type or a proxy would not have.
function add<R extends Registry>(registry: R, lanes: readonly unknown[]): R {
  catalogOf(registry).add(lanes.map((lane) => {
    if (!isLane(lane)) throw misuse("register a lane", "lane", "a lane", lane);
    if (isReachable(lane)) return lane;
    throw new TypeError("Cannot register a lane: it has no name (give it one with extend)");
  }));
  return registry;
}

/**
 * Knows lanes by name, so that they can be started by name and refer to each other.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { lane, LaneRegistry, primaryLane } from "@trackside/lanes";
 *
 * const trim = lane({ name: "trim", process: (text: string) => text.trim() });
 * const shout = primaryLane({
 *   name: "ShoutLane",
 *   lanes: { [-10]: "trim" },
 *   process: (text: string) => text.toUpperCase(),
 * });
 *
 * const registry = new LaneRegistry([trim, shout]);
 * assertEquals([...registry.start("shout", { inputs: [" hi "] })], ["HI"]);
 * ```
 */
export class LaneRegistry implements Registry {
  /**
   * The state that runs share with the registry.
   *
   * @internal
   */
  readonly "~catalog": object = new LaneCatalog();

  /** Makes a registry of the lanes. */
  constructor(lanes: Iterable<AnyLane> = []) {
    if (!isObject(lanes) || !isReadable(lanes) || !(Symbol.iterator in lanes)) {
      throw misuse("make a registry", "lanes", "an iterable", lanes);
    }
    add(this, [...lanes]);
  }

  /** The lanes that a start can choose, passive ones too, in running order. */
  get primaries(): readonly Lane[] {
    return catalogOf(this).primaries.map(publish<unknown, unknown>);
  }

  /** The newest 1,000 failures of all its runs, oldest first. */
  get errors(): readonly LaneError[] {
    return catalogOf(this).errors;
  }

  /**
   * Adds lanes. A lane that is there already is left as it is.
   *
   * @throws {Error} If a name clashes. None of the lanes is added then.
   */
  register(...lanes: AnyLane[]): this {
    return add(this, lanes);
  }

  /**
   * Registers every lane that a module exports. One without a name takes that of its export.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { lane, LaneRegistry } from "@trackside/lanes";
   *
   * const module = { double: lane((n: number) => n * 2), version: 3 }; // import * as module
   * assertEquals(new LaneRegistry().load(module).get("double")?.name, "double");
   * ```
   */
  load(moduleNamespace: object): this {
    if (!isObject(moduleNamespace) || moduleNamespace instanceof Promise) {
      const wanted = isObject(moduleNamespace) ? "a module (await it)" : "a module";
      throw misuse("load lanes", "moduleNamespace", wanted, moduleNamespace);
    }
    return add(
      this,
      Object.entries(moduleNamespace).flatMap(([name, value]) => {
        if (!isLane(value)) return [];
        if (isReachable(value)) return [value];
        if (name === "default" && !isPrimary(value)) return [];
        const named = catalogOf(this).named.get(value) ?? deriveLane(value, { name });
        catalogOf(this).named.set(value, named);
        return [named];
      }),
    );
  }

  /** Gives the lane that has this name or else, the first that has it as an alias. */
  get(name: string): Lane | undefined {
    checkName("get a lane", name);
    const lane = catalogOf(this).find(name);
    return lane && publish(lane);
  }

  /** Says how many of this registry's runs the lane has been part of. A run counts once read. */
  runCount(name: string): number {
    checkName("count runs", name);
    return catalogOf(this).runCount(name);
  }

  /**
   * Runs every primary that matches, one after the other, each on all of the inputs.
   *
   * @throws {LaneNotFoundError} If nothing matches, or a lane refers to an unknown name.
   * @throws {Error} If lanes refer to each other in a cycle.
   */
  start(name: string, options: LaneStartOptions = {}): Run<unknown> {
    checkName("start a lane", name);
    const inputs = { wanted: "anything", hasType: () => true };
    checkRules(`start ${quote(name)}`, options, { inputs, ...runRules() });
    const ledger = new Ledger(options, catalogOf(options.registry ?? this), name);
    return createRun(catalogOf(this).match(name), ledger, options);
  }

  /**
   * Draws the lanes as a text tree in running order. Wiring faults are marked, not thrown.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { lane, LaneRegistry, primaryLane } from "@trackside/lanes";
   *
   * const main = primaryLane({ name: "main", lanes: { 0: lane({ name: "save", batch: 50 }) } });
   * assertEquals(
   *   new LaneRegistry([main]).describe(),
   *   "main (primary)\n├─ (this lane)\n└─ 0: save (batch 50)",
   * );
   * ```
   */
  describe(): string {
    return drawTree(catalogOf(this));
  }

  /** Draws the lanes as a Mermaid flowchart. */
  toMermaid(): string {
    return drawMermaid(catalogOf(this));
  }
}
