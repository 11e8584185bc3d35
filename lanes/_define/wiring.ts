import { quote } from "../_shared/show.ts";
import { type LaneError, LaneNotFoundError } from "../errors.ts";
import { type Definition, isPrimary, membersOf } from "./definition.ts";

/** What a run needs of a registry. */
export interface Catalog {
  readonly names: readonly string[];
  /** The newest failures of all its runs. */
  readonly errors: LaneError[];

  /** The lane of that name, or else the first with that alias. */
  find(name: string): Definition | undefined;
  /** Whether a lane has reached its `maxRunCount`. */
  isSpent(lane: Definition): boolean;
  /** Counts one run of a lane. */
  count(lane: Definition): void;
}

/** What decides which lanes take part in a run. */
export interface Scope {
  readonly catalog: Catalog | undefined;
  readonly startName: string | undefined;

  /** Whether `maxRunCount` lets a lane take part. */
  allows(lane: Definition): boolean;
}

/** A lane's own step or, with `branch`, the side branch that it heads. */
export interface WiredLane {
  readonly lane: Definition;
  readonly branch?: WiredChain;
}

/** A chain with every group opened out and every name looked up. */
export type WiredChain = WiredLane[];

export interface Wiring {
  /** One chain for each root. */
  readonly chains: WiredChain[];
  /** Every lane that takes part. */
  readonly lanes: Set<Definition>;
  /** Those that are steps, in running order: all but bare pipes. */
  readonly steps: Definition[];
}

/** Finds the lane that a name refers to. */
export function resolve(name: string, action: string, { catalog }: Scope): Definition {
  const lane = catalog?.find(name);
  if (lane) return lane;
  const why = catalog ? "no lane has that name" : "a name needs the registry option";
  throw new LaneNotFoundError(
    `Cannot ${action} ${quote(name)}: ${why}`,
    name,
    catalog?.names ?? [],
  );
}

function takesPart(lane: Definition, scope: Scope): boolean {
  const { condition, primary } = lane.options;
  if (!scope.allows(lane)) return false;
  if (!condition || scope.startName === undefined || primary) {
    return true;
  }
  return Boolean(condition(scope.startName));
}

function cycle(path: readonly Definition[], lane: Definition): Error {
  const names = [...path.slice(path.indexOf(lane)), lane].map(({ label }) => label ?? "(unnamed)");
  return new Error(`Cannot wire lanes: they form a cycle, ${names.map(quote).join(" -> ")}`);
}

/** Makes the chains for a run. It keeps its own stack, as lanes may nest thousands deep. */
export function wire(roots: readonly Definition[], scope: Scope): Wiring {
  const wiring: Wiring = { chains: [], lanes: new Set(), steps: [] };
  const path = new Set<Definition>();
  const stack: { lane: Definition; chain: WiredChain; members: ReturnType<typeof membersOf> }[] =
    [];

  function enter(lane: Definition, chain: WiredChain): void {
    if (!takesPart(lane, scope)) return;
    if (path.has(lane)) throw cycle([...path], lane);
    path.add(lane);
    wiring.lanes.add(lane);
    const branch: WiredChain | undefined = lane.options.isolated ? [] : undefined;
    if (branch) chain.push({ lane, branch });
    stack.push({ lane, chain: branch ?? chain, members: membersOf(lane).reverse() });
  }

  for (const root of roots) {
    const chain: WiredChain = [];
    // A primary that is left out gives nothing, where any other lane lets items pass.
    if (scope.allows(root) || !isPrimary(root)) wiring.chains.push(chain);
    enter(root, chain);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { lane, chain, members } = top;
      const member = members.pop();
      if (!member) {
        path.delete(lane);
        stack.pop();
      } else if (member.target === undefined) {
        chain.push({ lane });
        wiring.steps.push(lane);
      } else if (typeof member.target === "string") {
        const action = `wire lane ${quote(lane.label ?? "(unnamed)")} to`;
        enter(resolve(member.target, action, scope), chain);
      } else enter(member.target, chain);
    }
  }
  return wiring;
}
