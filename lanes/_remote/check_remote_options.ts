import { checkOptions, defining, laneRules, type Rule } from "../_define/settings.ts";

/** What sets a kind of lane that works elsewhere apart from an ordinary one. */
export interface RemoteKind {
  /** Its own options. */
  readonly rules: Record<string, Rule>;
  readonly required: readonly string[];
}

/** Checks the options of a lane that works elsewhere, and so has no `process`. */
export function checkRemoteOptions(options: object, { rules, required }: RemoteKind): void {
  const { process: _process, payloads: _payloads, ...common } = laneRules();
  const action = defining(options);
  checkOptions(action, options, { ...rules, ...common });
  for (const key of required) {
    if (Reflect.get(options, key) !== undefined) continue;
    throw new TypeError(`Cannot ${action}: ${key} must be ${rules[key]?.expected}, got undefined`);
  }
}
