import type { Session } from "../_engine/ledger.ts";
import { show } from "../_text.ts";
import { LaneNotFoundError } from "../errors.ts";
import { type Definition, isPrimary, membersOf } from "./definition.ts";

/** A lane's own step or, with `branch`, the side branch that it heads. */
export interface Stage {
  readonly lane: Definition;
  readonly branch?: Plan;
}

/** A chain with every group opened out and every name looked up. */
export type Plan = Stage[];

export interface Wiring {
  /** One plan for each root. */
  readonly plans: Plan[];
  /** Every lane that takes part. */
  readonly lanes: Set<Definition>;
  /** Those that are steps, in running order: all but bare pipes. */
  readonly steps: Definition[];
}

/** Finds the lane that a name refers to. */
export function resolve(name: string, action: string, { catalog }: Session): Definition {
  const lane = catalog?.find(name);
  if (lane) return lane;
  const why = catalog ? "no lane has that name" : "a name needs the registry option";
  throw new LaneNotFoundError(`Cannot ${action} ${show(name)}: ${why}`, name, catalog?.names ?? []);
}

function takesPart(lane: Definition, session: Session): boolean {
  const { condition, primary } = lane.options;
  if (!session.allows(lane)) return false;
  if (!condition || session.startName === undefined || primary) {
    return true;
  }
  return Boolean(condition(session.startName));
}

function cycle(path: readonly Definition[], lane: Definition): Error {
  const names = [...path.slice(path.indexOf(lane)), lane].map(({ label }) => label ?? "(unnamed)");
  return new Error(`Cannot wire lanes: they form a cycle, ${names.map(show).join(" -> ")}`);
}

/** Makes the plans for a run. It keeps its own stack, as lanes may nest thousands deep. */
export function wire(roots: readonly Definition[], session: Session): Wiring {
  const wiring: Wiring = { plans: [], lanes: new Set(), steps: [] };
  const path = new Set<Definition>();
  const stack: { lane: Definition; plan: Plan; members: ReturnType<typeof membersOf> }[] = [];

  function enter(lane: Definition, plan: Plan): void {
    if (!takesPart(lane, session)) return;
    if (path.has(lane)) throw cycle([...path], lane);
    path.add(lane);
    wiring.lanes.add(lane);
    const branch: Plan | undefined = lane.options.isolated ? [] : undefined;
    if (branch) plan.push({ lane, branch });
    stack.push({ lane, plan: branch ?? plan, members: membersOf(lane).reverse() });
  }

  for (const root of roots) {
    const plan: Plan = [];
    // A primary that is left out gives nothing, where any other lane lets items pass.
    if (session.allows(root) || !isPrimary(root)) wiring.plans.push(plan);
    enter(root, plan);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { lane, plan, members } = top;
      const member = members.pop();
      if (!member) {
        path.delete(lane);
        stack.pop();
      } else if (member.target === undefined) {
        plan.push({ lane });
        wiring.steps.push(lane);
      } else if (typeof member.target === "string") {
        const action = `wire lane ${show(lane.label ?? "(unnamed)")} to`;
        enter(resolve(member.target, action, session), plan);
      } else enter(member.target, plan);
    }
  }
  return wiring;
}
