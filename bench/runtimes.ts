import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { root } from "../scripts/_repo.ts";
import { run } from "../scripts/_run.ts";
import { BUILT } from "./build.ts";
import { loadRace } from "./load.ts";
import { type RaceResult, type Runner, runRace } from "./referee.ts";

/** One measurement on each runtime, by the runtime's name. */
export type ByRuntime<T> = Record<string, T>;

/** How each runtime starts a script of this folder. */
export const COMMANDS: Readonly<
  ByRuntime<(script: string) => [string, ...string[]]>
> = {
  Deno: (script) => [
    "deno",
    "run",
    "-A",
    "-q",
    "--v8-flags=--expose-gc",
    `bench/${script}.ts`,
  ],
  Bun: (script) => ["bun", `bench/${script}.ts`],
  Node: (script) => ["node", "--expose-gc", join(BUILT, "bench", `${script}.js`)],
};

/** The command that starts `script` on each of these runtimes. */
export function commands(runtimes: string[], script: string): [string, [string, ...string[]]][] {
  return Object.entries(COMMANDS)
    .filter(([runtime]) => runtimes.includes(runtime))
    .map(([runtime, command]) => [runtime, command(script)]);
}

/** Takes a measurement of growth on each runtime, each in a new process. */
export function measure(runtimes: string[], ...args: string[]): ByRuntime<number[]> {
  console.error(`Measuring ${args.join(": ")}`);
  return Object.fromEntries(
    commands(runtimes, "measure")
      .map(([runtime, command]) => [runtime, JSON.parse(run(root, ...command, ...args))]),
  );
}

/** Starts a process that answers each line on its stdin with a lap, as a line of JSON. */
export function start<Lap>(command: string, ...args: string[]): Runner<Lap> {
  const child = spawn(command, args, {
    cwd: root,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const closed = once(child, "close");
  const lines = createInterface({ input: child.stdout })
    [Symbol.asyncIterator]();
  return {
    async lap() {
      child.stdin.write("\n");
      const { done, value } = await lines.next();
      if (done) {
        throw new Error(`Cannot time ${args.slice(-2).join(": ")}: its process ended`);
      }
      return JSON.parse(value);
    },
    async stop() {
      child.stdin.end();
      await closed;
    },
  };
}

/** Runs a race on each runtime, with a process for each contender. */
export async function race(runtimes: string[], name: string): Promise<ByRuntime<RaceResult>> {
  console.error(`Measuring ${name}`);
  const results: ByRuntime<RaceResult> = {};
  for (const [runtime, command] of commands(runtimes, "contender")) {
    results[runtime] = await runRace(await loadRace(name), (who) => start(...command, name, who));
  }
  return results;
}
