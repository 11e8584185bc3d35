import { Buffer } from "node:buffer";
import { railway } from "../../railway/mod.ts";
import { openDatabase } from "./database.ts";
import { expect, type Place, type Subject } from "./lap.ts";

/** One run that fans out over `size` items. A lap gives its `milliseconds` and `megabytes`. */
export async function each(place: Place, size: number): Promise<Subject> {
  let [bytes, calls] = [0, 0];
  const { store, close } = await openDatabase(place, (parameters) => {
    for (const value of parameters) {
      if (typeof value === "string") bytes += Buffer.byteLength(value);
    }
  });
  const fanOut = railway<{ count: number }>("fan-out").each(
    "doubles",
    ({ count }) => Array.from({ length: count }, (_, i) => i),
    (n) => (calls++, Promise.resolve(n * 2)),
    { concurrency: 50 },
  );

  async function time(count: number) {
    const options = { store, id: crypto.randomUUID() };
    [bytes, calls] = [0, 0];
    const start = performance.now();
    await fanOut.run({ count }, options);
    const figures = {
      milliseconds: performance.now() - start,
      megabytes: bytes / 1e6,
    };
    // The run has ended, so this only reads what was stored.
    const outcome = await fanOut.run({ count }, options);
    const right = outcome.ok ? outcome.value.doubles.filter((n, i) => n === i * 2).length : 0;
    expect("the number of right outputs", right, count);
    expect("the number of items that ran", calls, count);
    return figures;
  }

  await time(5_000); // Warms up.
  return { lap: () => time(size), close };
}
