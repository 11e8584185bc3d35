import { isObject } from "../_shapes.ts";
import { misuse, outOfRange } from "../_shared/check.ts";
import { checkOptions } from "../_shared/check_options.ts";
import { isLane } from "./definition.ts";

/** What an option must be: of a type, or else a TypeError, and in a range, or else a RangeError. */
export interface Rule {
  readonly wanted: string;
  readonly required?: boolean;
  hasType(value: unknown): boolean;
  inRange?(value: number): boolean;
}

/** The rule for a value of one `typeof`. */
export function ofType(type: string): Rule {
  const typeName = (value: unknown): string => typeof value;
  return { wanted: `a ${type}`, hasType: (value) => typeName(value) === type };
}

/** The rule for a number. */
export function numeric(wanted: string, inRange: (value: number) => boolean): Rule {
  return { wanted, hasType: (value) => typeof value === "number", inRange };
}

/** The rule for an object that has these methods. */
export function having(wanted: string, methods: readonly string[]): Rule {
  const hasType = (value: unknown): boolean =>
    isObject(value) && methods.every((method) => typeof value[method] === "function");
  return { wanted, hasType };
}

/** The rule for a `signal`. */
export function signalRule(): Rule {
  return having("an AbortSignal", ["addEventListener"]);
}

/** Whether a value is an object of keys and values, and not a lane or a collection. */
export function isRecord(value: unknown): value is Readonly<Record<string, never>> {
  return isObject(value) && !isLane(value) && !(Symbol.iterator in value);
}

/** Throws unless `options` is an object whose every key has a rule, and keeps it. */
export function checkRules(
  action: string,
  options: unknown,
  rules: Readonly<Record<string, Rule>>,
  prefix = "",
): void {
  if (!isRecord(options)) throw misuse(action, "options", "an object", options);
  checkOptions(action, options, Object.keys(rules));
  for (const [key, rule] of Object.entries(rules)) {
    const value: unknown = options[key];
    if (!rule.required && (value === undefined || !Object.hasOwn(options, key))) continue;
    if (!rule.hasType(value)) throw misuse(action, prefix + key, rule.wanted, value);
    if (rule.inRange?.(Number(value)) === false) {
      throw outOfRange(action, prefix + key, rule.wanted, value);
    }
  }
}
