import { appendFileSync, existsSync, readFileSync } from "node:fs";
import process from "node:process";
import { setTimeout as delay } from "node:timers/promises";
import { fail, railway } from "../../../railway/mod.ts";

/** The lines that the phases of all processes have written, oldest first. */
export function effectsIn(log) {
  const lines = existsSync(log) ? readFileSync(log, "utf8").split("\n").slice(0, -1) : [];
  return lines.map((line) => line.split(" ")).map(([pid, id, key]) => ({ pid: +pid, id, key }));
}

/** Writes down that a run is about to have an effect. */
export function record(log, id, key) {
  appendFileSync(log, `${process.pid} ${id} ${key}\n`);
}

/** The railways that worker processes run, by name. Each phase writes to `log` as it starts. */
export function railways(log) {
  const effect = async (_, { runId, phase }) => {
    record(log, runId, phase);
    await delay(5);
  };
  const risk = async (killer, { runId, phase }) => {
    record(log, runId, phase);
    await delay(phase === killer ? 20 : 60);
    if (phase === killer) process.kill(process.pid, "SIGKILL");
  };
  const dieAt = (step, killer) => {
    if (step !== killer) return;
    record(log, killer, step);
    process.kill(process.pid, "SIGKILL");
  };
  const codec = (does) => ({
    encode: (value) => (does("encode", value), [value]),
    decode: ([value]) => (does("decode", value), value),
  });
  const migrate = (run) => (dieAt("migrate", run.value), { ...run, phase: "new" });
  return {
    // The input names the function that kills the process as the second reads the first's record.
    sound: railway("coded", { codec: codec(() => {}) }).phase("old", () => {}),
    unsound: railway("coded", { version: 2, migrate, codec: codec(dieAt) }).phase("new", effect),

    order: railway("order")
      .phase("charge", effect, { undo: effect })
      .each("parcels", () => [0, 1, 2, 3], effect, { concurrency: 2, undo: effect })
      .waitFor("approval", { when: ({ kind }) => kind === "approved" })
      .waitFor("rush", { when: ({ kind }) => kind === "raced", timeout: 150 })
      .sleep("settle", 10)
      .phase("ship", async (order, context) => {
        await effect(order, context);
        if (order.kind === "lost") return fail("lost");
      })
      .phase("mail", effect),

    // The first process to reach "slow" stays there until it is aborted.
    slow: railway("slow")
      .phase("slow", async (_, { runId, signal }) => {
        const first = !effectsIn(log).some(({ id }) => id === runId);
        record(log, runId, "slow");
        if (!first) return process.pid;
        await new Promise((resolve) => signal.addEventListener("abort", resolve));
        record(log, runId, "aborted");
        return process.pid;
      })
      .phase("after", effect),

    // The input names the phase, item or undo that kills the process.
    deadly: railway("deadly")
      .phase("charge", effect, { undo: risk })
      .phase("risk", risk)
      .each("parcels", () => [0, 1], (_, context) => risk(context.input, context))
      .phase("end", (killer) => killer === "charge/undo" ? fail("no") : undefined),
  };
}
