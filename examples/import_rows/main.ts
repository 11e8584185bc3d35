// Imports customers from an NDJSON file into SQLite. Each line is validated, and its currency is
// asked of a local server. Stop or kill it at any moment, and the same command goes on from there.
//
//   npm run import-rows        or        deno task import-rows
//   npm run import-rows -- customers.ndjson [--db customers.db] [--rate 5000]
//
// Without a file it makes a sample. A line looks like {"id": 1, "name": "Ada", "country": "GB"}.
// The database is <file>.db unless you name one, and holds one file, which may grow at its end.
// The exit code is 1 if the import stopped early, or if every line was bad.
import { err, ok, Result } from "@trackside/std";
import { open, stat } from "node:fs/promises";
import { relative, resolve } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { serveCurrencies } from "./currencies.ts";
import { type Database, openDatabase } from "./database.ts";
import { importRows } from "./import_rows.ts";
import { clearProgress, showProgress } from "./progress.ts";
import { writeSample } from "./sample.ts";

// `npm run` and `deno task` move to the project, and keep the user's folder in INIT_CWD.
const here = process.env["INIT_CWD"] ?? ".";

const readArguments = Result.fn(function* (args: string[]) {
  const options = { db: { type: "string" }, rate: { type: "string" } } as const;
  const { values: { db, rate = "5000" }, positionals: [given, ...more] } = yield* Result
    .try(() => parseArgs({ args, options, allowPositionals: true }));
  if (more.length > 0) return err("Give one file at a time");
  if (!/^[1-9]\d{0,8}$/.test(rate)) {
    return err(`--rate must be a whole number of calls a second, got ${JSON.stringify(rate)}`);
  }
  const file = given ?? relative(here, writeSample());
  return ok({ file, db: db ?? `${file}.db`, rate: Number(rate) });
});

const openFile = Result.fn(async function* (path: string) {
  const stats = yield* Result.tryAsync(() => stat(path));
  if (!stats.isFile()) return err("It is a folder or a pipe, and not a file");
  const handle = yield* Result.tryAsync(() => open(path));
  // Progress goes by the bytes read, which small chunks keep close to the bytes saved.
  return ok({ stream: handle.createReadStream({ highWaterMark: 16_384 }), size: stats.size });
});

const main = Result.fn(async function* (args: string[]) {
  const { file, db, rate } = yield* readArguments(args)
    .context("Usage: npm run import-rows -- [file.ndjson] [--db file.db] [--rate 5000]");
  const { stream, size } = yield* openFile(resolve(here, file)).context(`Reading ${file}`);
  const database = yield* Result.try(() => openDatabase(resolve(here, db)))
    .context(`Opening the database ${db}`);
  const service = await serveCurrencies();
  const stop = new AbortController();
  process.on("SIGINT", () => stop.abort("Interrupted. The same command goes on from there"));

  try {
    if (database.place().line > 0) console.log(`Going on after line ${database.place().line}`);
    const run = importRows(stream, { database, origin: service.origin, rate, signal: stop.signal });
    yield* Result.tryAsync(async () => {
      for await (const line of run) {
        showProgress(Math.min(stream.bytesRead / size, 1), `saved up to line ${line}`);
      }
    })
      .finally(clearProgress)
      .context(() => `Importing ${file}, with ${database.place().line} lines saved`);
    return summarise(database, db);
  } finally {
    service.close();
    database.close();
  }
});

function summarise(database: Database, name: string): Result<void, string> {
  // A report escapes control characters, so text from the file cannot drive the terminal.
  for (const bad of database.badLines()) console.log(err(bad).report());
  const [rows, bad] = [database.count("customers"), database.count("bad_lines")];
  console.log(`Rows in ${name}: ${rows}\nBad lines: ${bad}`);
  return rows === 0 && bad > 0 ? err("No line could be imported") : ok();
}

const result = await main(process.argv.slice(2));
if (!result.ok) {
  console.error(result.report());
  process.exitCode = 1;
}
