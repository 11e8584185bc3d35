import process from "node:process";
import { parseArgs } from "node:util";

/** The flags that a script takes, by name: whether each stands alone or has a value. */
type Flags = Record<string, "boolean" | "string">;

/** What a script was given. */
export interface Arguments<F extends Flags> {
  flags: { [Name in keyof F]?: F[Name] extends "string" ? string : true };
  words: string[];
}

/** Ends a script that was called wrongly, with one line and exit code 2. */
export function refuse(action: string, problem: string): never {
  console.error(`Cannot ${action}: ${problem}`);
  process.exit(2);
}

/**
 * Reads a script's command line. It prints the usage for `--help`, and refuses anything that the
 * script does not take.
 *
 * @param action What the script does, to follow "Cannot".
 */
export function readArguments<const F extends Flags>(
  action: string,
  { usage, flags, words = false }: { usage: string; flags?: F; words?: boolean },
): Arguments<F> {
  const types = new Map(Object.entries(flags ?? {}));
  const options = Object.fromEntries([...types].map(([name, type]) => [name, { type }]));
  const { values, positionals, tokens } = parseArgs({ options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === "positional" && !words) {
      refuse(action, `it takes no arguments, got ${JSON.stringify(token.value)}`);
    }
    if (token.kind !== "option") continue;
    const { name, rawName, value } = token;
    if (rawName === "--help" || rawName === "-h") {
      console.log(`Usage: ${usage}`);
      process.exit(0);
    }
    const type = types.get(name);
    if (type === undefined) {
      const known = [...types.keys(), "help"].map((each) => `--${each}`).join(", ");
      refuse(action, `no flag is named ${JSON.stringify(rawName)} (flags: ${known})`);
    }
    if (type === "boolean" && value !== undefined) refuse(action, `${rawName} takes no value`);
    if (type === "string" && (!value || value.startsWith("--"))) {
      refuse(action, `${rawName} needs a value`);
    }
  }
  // Each value's type was checked above.
  return { flags: values as Arguments<F>["flags"], words: positionals };
}

/** The `known` names that were `given`, or all of them if none was. Any other is refused. */
export function pick(
  action: string,
  kind: string,
  known: readonly string[],
  given: readonly string[] = [],
): string[] {
  const same = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
  for (const name of given.filter((name) => !known.some((each) => same(each, name)))) {
    refuse(action, `no ${kind} is named ${JSON.stringify(name)} (${kind}s: ${known.join(", ")})`);
  }
  return known.filter((name) => given.length === 0 || given.some((each) => same(each, name)));
}

/** Does a script's work. A failure ends the script with its message and exit code 1. */
export async function exitOnError(work: () => void | Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  }
}
