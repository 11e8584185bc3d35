import { mkdtemp, readdir, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { laneProcessor } from "../../lanes/bullmq.ts";
import { lane } from "../../lanes/mod.ts";
import { workerLane } from "../../lanes/workers.ts";
import { processor } from "../../railway/bullmq.ts";
import { fileStore } from "../../railway/file_store.ts";
import { fail, railway } from "../../railway/mod.ts";
import { err, Result } from "../../result/mod.ts";

/** A place where errors are written. */
export interface Encoder {
  readonly name: string;
  /** False for a report, which tells messages and causes. */
  readonly showsFields: boolean;
  /** Calls the module's export on each item, and gives all that is written of what it throws. */
  write(module: URL, name: string, items: readonly string[]): Promise<string[]>;
}

function here(name: string, write: (error: unknown) => string | Promise<string>): Encoder {
  return {
    name,
    showsFields: !name.includes("report"),
    async write(module, name, items) {
      const work = (await import(module.href))[name];
      const written = [];
      for (const item of items) {
        written.push(await write(await Result.tryAsync(() => work(item)).unwrapErr()));
      }
      return written;
    },
  };
}

const failing = (error: unknown) => railway<number>("send").phase("post", () => fail(error));

function failedRun(error: unknown) {
  const outcome = failing(error).runSync(1);
  if (outcome.ok) throw new Error("Cannot write the error: the run did not fail");
  return outcome;
}

async function storeFile(error: unknown): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), "encoded-"));
  try {
    void await failing(error).run(1, { store: fileStore(folder), id: "1" });
    const [file = ""] = (await readdir(folder)).filter((name) => name.endsWith(".json"));
    return await readFile(join(folder, file), "utf8");
  } finally {
    await rm(folder, { recursive: true });
  }
}

async function railwayJob(error: unknown): Promise<string> {
  let stored = "";
  const updateData = (data: unknown) => Promise.resolve(void (stored = JSON.stringify(data)));
  const job = { id: "1", data: { n: 1 }, updateData, updateProgress: () => Promise.resolve() };
  const reason = await processor(failing(error))(job).catch(String);
  return stored + reason;
}

/** Every place where Trackside writes an error. */
export const encoders: readonly Encoder[] = [
  here("Result JSON", (error) => JSON.stringify(Result.encode(err(error), { stack: true }))),
  here("a Result's report", (error) => err(error).report({ stack: true })),
  here("an outcome's report", (error) => failedRun(error).report()),
  here("a checkpoint", (error) => JSON.stringify(failedRun(error).checkpoint)),
  here("a store's file", storeFile),
  here("a railway's job", railwayJob),
  here("a lane's job that gives an Err", async (error) => {
    return JSON.stringify(await laneProcessor(lane(() => err(error)))({ data: 1 }));
  }),
  here("a lane's job that fails", (error) => {
    const job = laneProcessor(lane(() => Promise.reject(error)))({ data: 1 });
    return job.then(String, (failure: Error) => `${failure.message}\n${failure.stack}`);
  }),
  {
    name: "a thread",
    showsFields: true,
    async write(module, name, items) {
      const run = workerLane({ module, export: name, workers: 1, terminateOnError: false })
        .run(items);
      await run.toArray();
      return items.map((item) => {
        const { cause } = run.errors.find((error) => error.item === item) ?? {};
        return inspect(opened(cause), { depth: 8, maxStringLength: null });
      });
    },
  },
];

/** An error as plain data, since runtimes differ in what they print. `sourceURL` is Bun's own. */
function opened(value: unknown, depth = 0): unknown {
  if (depth > 6 || typeof value !== "object" || !value) return value;
  if (!(value instanceof Error || Array.isArray(value) || value.constructor === Object)) {
    return value;
  }
  const keys = Object.getOwnPropertyNames(value).filter((key) => key !== "sourceURL");
  return Object.fromEntries(keys.map((key) => [key, opened(Reflect.get(value, key), depth + 1)]));
}
