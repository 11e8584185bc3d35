// Each way to do a durable run of five steps. A peer is loaded only in its own process.
import { readdir } from "node:fs/promises";
import process from "node:process";
import pg from "pg";
import { fileStore } from "../../railway/file_store.ts";
import { type Outcome, railway } from "../../railway/mod.ts";
import { runner } from "../../railway/runner.ts";
import { countIn, openDatabase } from "./database.ts";
import type { Place } from "./lap.ts";

/** The names of a run's steps. */
export const STEPS: readonly string[] = ["a", "b", "c", "d", "e"];

/** What a contender is set up with. */
interface Setting {
  place: Place;
  atOnce: number;
  step(n: number): Promise<number>;
}

interface Contender {
  /** Gives the last step's output, once it is stored. */
  run(input: number): Promise<unknown>;
  /** How many finished runs are stored. */
  stored(): Promise<number>;
  close(): Promise<unknown>;
}

/** The size of each pool: of 10, 25 and 50, the one that was fastest with 50 runs at once. */
const POOL = { bare: 50, dbos: 10, openWorkflow: 25 };

const COMPLETED = "SELECT count(*) AS n FROM trackside_runs WHERE status = 'completed'";

const fiveOf = (step: Setting["step"]) =>
  railway<number>("five")
    .phase("a", step).phase("b", step).phase("c", step).phase("d", step).phase("e", step);

const outputOf = (outcome: Outcome<number>) => outcome.ok ? outcome.value : outcome.report();

async function withRun({ place, step }: Setting): Promise<Contender> {
  const { store, count, close } = await openDatabase(place);
  const five = fiveOf(step);
  return {
    run: (input) => five.run(input, { store, id: crypto.randomUUID() }).then(outputOf),
    stored: () => count(COMPLETED),
    close,
  };
}

async function withWorker({ place, atOnce, step }: Setting): Promise<Contender> {
  const { store, count, close } = await openDatabase(place);
  const runs = runner(fiveOf(step), { store });
  const worker = runs.work({ concurrency: atOnce });
  return {
    run: async (input) => runs.outcome(await runs.start(input)).then(outputOf),
    stored: () => count(COMPLETED),
    close: () => worker.stop().then(close),
  };
}

function withFiles({ place, step }: Setting): Contender {
  const store = fileStore(place.address);
  const five = fiveOf(step);
  return {
    run: (input) => five.run(input, { store, id: crypto.randomUUID() }).then(outputOf),
    stored: async () => (await readdir(place.address)).length,
    close: () => Promise.resolve(),
  };
}

async function withUpserts({ place, step }: Setting): Promise<Contender> {
  const pool = new pg.Pool({
    connectionString: place.address,
    max: POOL.bare,
  });
  await pool.query("CREATE TABLE runs (id text PRIMARY KEY, step text, record text)");
  const text = `INSERT INTO runs VALUES ($1, $2, $3)
    ON CONFLICT (id) DO UPDATE SET step = excluded.step, record = excluded.record`;
  return {
    async run(value) {
      const id = crypto.randomUUID();
      for (const name of STEPS) {
        value = await step(value);
        await pool.query({
          name: "save",
          text,
          values: [id, name, JSON.stringify({ value })],
        });
      }
      return value;
    },
    stored: () => countIn(pool, "SELECT count(*) AS n FROM runs WHERE step = 'e'"),
    close: () => pool.end(),
  };
}

/** A direct call, which is DBOS's fastest way: its queues poll. */
async function withDbos({ place, step }: Setting): Promise<Contender> {
  // These would override the settings below with another database, or turn telemetry on.
  for (const name of Object.keys(process.env)) {
    if (/^DBOS_/.test(name)) delete process.env[name];
  }
  const { DBOS } = await import("@dbos-inc/dbos-sdk");
  const pool = new pg.Pool({
    connectionString: place.address,
    max: POOL.dbos,
  });
  DBOS.setConfig({
    name: "bench",
    systemDatabaseUrl: place.address,
    systemDatabasePool: pool,
    enableOTLP: false,
    tracingEnabled: false,
    runAdminServer: false,
    logLevel: "error",
  });
  const steps = STEPS.map((name) => DBOS.registerStep((n: number) => step(n), { name }));
  const five = DBOS.registerWorkflow(async (value: number) => {
    for (const next of steps) value = await next(value);
    return value;
  }, { name: "five" });
  await DBOS.launch();
  return {
    run: (input) => five(input),
    stored: () =>
      countIn(pool, "SELECT count(*) AS n FROM dbos.workflow_status WHERE status = 'SUCCESS'"),
    close: () => DBOS.shutdown().then(() => pool.end()),
  };
}

/**
 * OpenWorkflow's worker sleeps 50 ms or more when it finds no run, and `result()` polls once a
 * second. So here a worker is told of each run, and the caller of each completion, at once.
 * It has no telemetry unless `@opentelemetry/api` is installed and given an exporter.
 */
async function withOpenWorkflow({ place, step }: Setting): Promise<Contender> {
  const { OpenWorkflow } = await import("openworkflow");
  const { BackendPostgres } = await import("openworkflow/postgres");
  const backend = await BackendPostgres.connect(`${place.address}?max=${POOL.openWorkflow}`);
  const waiting = new Map<unknown, (output: unknown) => void>();
  const complete = backend.completeWorkflowRun.bind(backend);
  backend.completeWorkflowRun = async (parameters) => {
    const completed = await complete(parameters);
    waiting.get(completed.input)?.(completed.output);
    waiting.delete(completed.input);
    return completed;
  };
  const client = new OpenWorkflow({ backend });
  const five = client.defineWorkflow<number, number>({ name: "five" }, async (context) => {
    let value = context.input;
    for (const name of STEPS) {
      value = await context.step.run({ name }, () => step(value));
    }
    return value;
  });
  return {
    async run(input) {
      const output = new Promise((resolve) => waiting.set(input, resolve));
      await five.run(input);
      // A tick sends a claim for each free slot, so a worker of one slot wastes none.
      const worker = client.newWorker({ concurrency: 1 });
      while (await worker.tick() === 0);
      return await output;
    },
    stored: async () => (await backend.countWorkflowRuns()).completed,
    close: () => backend.stop(),
  };
}

/** How to set up each contender, by the name that the tables give it. */
export const CONTENDERS: Record<
  string,
  (setting: Setting) => Contender | Promise<Contender>
> = {
  "`run`": withRun,
  "`start` and a worker": withWorker,
  "the file store, one run": withFiles,
  "a bare UPSERT a step": withUpserts,
  "DBOS": withDbos,
  "OpenWorkflow": withOpenWorkflow,
};
