// Kills workers at random moments, on SQLite and on Postgres, and checks every run.
import process from "node:process";
import { pick, readArguments, refuse } from "./_command.ts";

/** What the tests' own short soak exports. It has no types, and the drivers are installed there. */
interface Soak {
  mainDrivers: string[];
  soak(
    driver: string | undefined,
    options: { kills: number; seed: number; onKill(count: number): void },
  ): Promise<Record<string, number>>;
}

const ACTION = "soak";
const DATABASES = ["sqlite", "postgres"];

const { flags, words } = readArguments(ACTION, {
  usage: "npm run soak -- [sqlite] [postgres] [--kills 1000] [--seed 1]",
  flags: { kills: "string", seed: "string" },
  words: true,
});

function count(name: "kills" | "seed", fallback: number): number {
  const given = flags[name] ?? String(fallback);
  if (/^[1-9]\d*$/.test(given)) return Number(given);
  return refuse(ACTION, `--${name} must be an integer of at least 1, got ${JSON.stringify(given)}`);
}

const chosen = pick(ACTION, "database", DATABASES, words);
const [kills, seed] = [count("kills", 1000), count("seed", 1)];
const harness = new URL("../tests/drivers/testdata/kills.ts", import.meta.url);
const { mainDrivers, soak }: Soak = await import(harness.href);

for (const database of chosen) {
  const onKill = (done: number) => done % 100 === 0 && console.log(`${database}: ${done} kills`);
  try {
    const counts = await soak(mainDrivers[DATABASES.indexOf(database)], { kills, seed, onKill });
    const said = Object.entries(counts).map(([name, number]) => `${number} ${name}`).join(", ");
    console.log(`${database}: every run is right (seed ${seed}): ${said}`);
  } catch (error) {
    console.error(`${database}: failed with seed ${seed}:`, error);
    process.exitCode = 1;
  }
}
