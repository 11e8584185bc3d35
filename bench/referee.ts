import type { Race, Target } from "./race.ts";

/** A contender in a process of its own, so that it meets no other's garbage or compiled code. */
export interface Runner<Lap = { milliseconds: number; answer: number }> {
  lap(): Promise<Lap>;
  stop(): Promise<void>;
}

/** The nanoseconds that an operation took, for each contender. */
export interface RaceResult {
  title: string;
  targets: Target[];
  times: Record<string, number>;
}

/** How often the processes are started afresh, as each compiles a little differently. */
const HEATS = 3;

/** The middle value, or the mean of the two in the middle. */
export function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/**
 * A contender's time, from how it did against the leader in each round. A shared machine changes
 * speed from one second to the next, so only times of the same round compare well.
 */
function paced(times: number[], leader: number[]): number {
  return median(leader) * median(times.map((time, round) => time / (leader[round] ?? NaN)));
}

/** Times the contenders in turns, so that a noisy moment falls on all of them alike. */
export async function runRace(
  race: Race,
  start: (name: string) => Runner,
): Promise<RaceResult> {
  const { title, targets, operations, rounds = 15 } = race;
  const samples = Object.keys(race.contenders).map((name) => ({
    name,
    times: [] as number[],
  }));
  let expected: number | undefined;
  for (let heat = 0; heat < HEATS; heat++) {
    const field = samples.map((each) => ({
      ...each,
      runner: start(each.name),
    }));
    try {
      // The rounds below zero warm up.
      for (let round = -Math.ceil(rounds / 2); round < rounds; round++) {
        for (const { name, times, runner } of field) {
          const { milliseconds, answer } = await runner.lap();
          if (typeof answer !== "number" || answer !== (expected ??= answer)) {
            throw new Error(
              `Cannot time "${title}": ${name} computed ${answer}, not ${expected}`,
            );
          }
          if (round >= 0) times.push(milliseconds * 1e6 / operations);
        }
      }
    } finally {
      await Promise.all(field.map(({ runner }) => runner.stop()));
    }
  }
  const leader = samples[0]?.times ?? [];
  const times = Object.fromEntries(samples.map(({ name, times }) => [name, paced(times, leader)]));
  return { title, targets, times };
}

/** Trackside's time over that of the fastest of these contenders. */
export function ratio({ times }: RaceResult, against: string[]): number {
  return (times["Trackside"] ?? NaN) /
    Math.min(...against.map((name) => times[name] ?? NaN));
}
