import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { databases } from "./drivers.ts";
import { withProcesses } from "./processes.ts";
import { effectsIn, railways } from "./railways.ts";
import { atPlace, delay, eventually } from "./support.ts";

const PARCELS = [0, 1, 2, 3].map((index) => `parcels/${index}`);
const STAGES = ["charge", "parcels", "ship", "mail", "parcels/undo", "charge/undo"];
const stageOf = (key) => STAGES.indexOf(key.replace(/\/\d/, ""));

/** Numbers from 0 up to 1, the same for the same seed. */
function randomFrom(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Starts a run, does to it what its kind says, and gives the status that it must end with. */
async function drive(runs, id, kind, [first, second]) {
  await runs.start({ kind }, { id });
  if (kind === "plain") return "completed";
  if (kind === "lost") return "undone";
  const send = (name) => delay(first * 400).then(() => runs.send(id, name, id));
  if (kind === "approved") return assert(await send("approval")), "completed";
  const cancel = () => second < 0.5 && delay(second * 800).then(() => runs.cancel(id));
  const [sent, cancelled] = await Promise.all([send("rush"), cancel()]);
  return cancelled ? "cancelled" : sent ? "completed" : "undone";
}

/** Checks the effects of one run against its status, and gives how many were repeats. */
function checkEffects(status, lines, killed) {
  const effects = lines.filter(({ key }) => key !== "lost");
  const keys = new Set(effects.map(({ key }) => key));
  const stages = effects.map(({ key }) => stageOf(key));
  assert.deepEqual(stages, stages.toSorted(), "it went back to a finished phase");
  const undone = [...keys].filter((key) => key.endsWith("/undo")).sort();
  if (status === "completed") {
    assert.deepEqual([...keys].sort(), ["charge", "mail", ...PARCELS, "ship"]);
  } else {
    const due = ["charge", ...PARCELS].filter((key) => keys.has(key)).map((key) => `${key}/undo`);
    assert.deepEqual(undone, due, "its undos are not those of its effects");
  }

  const repeated = effects.filter(({ key }, i) => effects.findLastIndex((e) => e.key === key) > i);
  for (const { pid, key } of repeated) {
    const losses = lines.filter((line) => line.pid === pid && line.key === "lost").length;
    assert(losses > 0 || killed.has(pid), `${key} was repeated, and its process had not died`);
    // A process that lost the lease may have taken the run again, and gone further.
    if (losses > 0) continue;
    const last = effects.findLast((effect) => effect.pid === pid);
    assert.equal(stageOf(key), stageOf(last.key), `${key} was repeated, and was not in flight`);
    const inFlight = repeated.filter((effect) => effect.pid === pid).length;
    assert(inFlight <= (key.startsWith("parcels") ? 2 : 1), `${inFlight} effects were repeated`);
  }
  return repeated.length;
}

/**
 * Kills busy workers at random moments, while messages, cancels and timeouts race. Then it checks
 * every run, and gives the counts. The seed fixes the choices, though not the scheduling.
 */
export function killWorkers(place, { kills, seed, onKill }) {
  const random = randomFrom(seed);
  const settings = { name: "order", lease: 600, options: { maxCrashes: 1000 } };
  return atPlace(place, ({ manage }) =>
    withProcesses(place, async (spawn) => {
      const runs = manage(railways(place.log).order);
      const expected = new Map();
      const feed = () => {
        const id = `order-${expected.size}`;
        const kind = ["plain", "lost", "approved", "raced", "raced"][Math.floor(random() * 5)];
        const status = drive(runs, id, kind, [random(), random()]);
        // Awaited below, where a rejection fails the whole.
        status.catch(() => {});
        expected.set(id, status);
      };
      const logged = () => statSync(place.log, { throwIfNoEntry: false })?.size ?? 0;

      const killed = new Set();
      const workers = [spawn(settings), spawn(settings)];
      for (let count = 1; count <= kills; count++) {
        const victim = workers.shift();
        await victim.ready;
        const before = logged();
        for (let i = 0; i < 8; i++) feed();
        await eventually(() => logged() > before);
        await delay(random() * 80);
        killed.add(victim.pid);
        assert.equal((await victim.kill()).code, null, "a worker ended by itself");
        workers.push(spawn(settings));
        onKill?.(count);
      }

      const statuses = new Map();
      for (const [id, status] of expected) {
        await status;
        const outcome = await runs.outcome(id, { signal: AbortSignal.timeout(120_000) });
        statuses.set(id, (await runs.get(id)).status);
        assert.equal(statuses.get(id), await status, `${id}: ${outcome.report()}`);
      }
      const lines = new Map([...expected.keys()].map((id) => [id, []]));
      for (const line of effectsIn(place.log)) lines.get(line.id).push(line);
      const counts = {
        kills,
        runs: expected.size,
        completed: 0,
        undone: 0,
        cancelled: 0,
        repeats: 0,
      };
      for (const [id, status] of statuses) {
        counts[status]++;
        try {
          counts.repeats += checkEffects(status, lines.get(id), killed);
        } catch (cause) {
          const story = lines.get(id).map(({ pid, key }) => `${pid}:${key}`).join(" ");
          throw new Error(`Run ${id} is ${status}, but ${cause.message}: ${story}`, { cause });
        }
      }
      return counts;
    }));
}

/** Does {@linkcode killWorkers} on a database of its own, which waits for the disk. */
export async function soak(driver, options) {
  const places = databases({ fsync: "on" });
  try {
    return await killWorkers(await places.fresh(driver), options);
  } finally {
    await places.close();
  }
}

export { mainDrivers } from "./drivers.ts";
