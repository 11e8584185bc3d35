import { workerLane } from "../../lanes/workers.ts";
import { numbers } from "../input.ts";
import type { Race } from "../race.ts";
import spin from "./_spin.js";

const inputs = numbers(1_500);
const threads = workerLane<number, number>({
  module: new URL("_spin.js", import.meta.url),
  workers: 2,
});

export const race: Race = {
  title: "CPU-bound items on two workers, start-up included",
  operations: inputs.length,
  rounds: 4,
  targets: [{ against: ["one thread"], deno: 0.6, bun: 0.6 }],
  contenders: {
    "Trackside": async () => (await threads.run(inputs).toArray()).reduce((sum, n) => sum + n, 0),
    "one thread": () => inputs.map(spin).reduce((sum, n) => sum + n, 0),
  },
};
