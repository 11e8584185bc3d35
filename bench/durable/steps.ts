import { CONTENDERS, STEPS } from "./contenders.ts";
import { expect, type Place, type Subject } from "./lap.ts";

/** For how many milliseconds a lap starts runs. It then lets those in flight end. */
const LAP = 300;

/** Keeps `atOnce` runs in flight. A lap gives the steps a second, as `rate`. */
export async function steps(name: string, place: Place, atOnce: number): Promise<Subject> {
  const setUp = CONTENDERS[name];
  if (!setUp) {
    throw new Error(`Cannot time steps: no contender is named "${name}"`);
  }
  let [runs, calls] = [0, 0];
  const step = (n: number): Promise<number> => (calls++, Promise.resolve(n + 1));
  const { run, stored, close } = await setUp({ place, atOnce, step });
  return {
    async lap() {
      const [start, callsBefore] = [performance.now(), calls];
      await Promise.all(Array.from({ length: atOnce }, async () => {
        while (performance.now() - start < LAP) {
          const input = ++runs;
          expect(`the output of ${name}`, await run(input), input + STEPS.length);
        }
      }));
      const seconds = (performance.now() - start) / 1000;
      expect(`the number of steps of ${name}`, calls, runs * STEPS.length);
      expect(`the number of runs that ${name} stored`, await stored(), runs);
      return { rate: (calls - callsBefore) / seconds };
    },
    close,
  };
}
