/**
 * A store for durable runs that keeps one file for each run, and survives a crash of the process.
 * It uses `node:fs`; Deno needs read and write permission for the directory.
 *
 * @module
 */
import { readdir, readFile, unlink } from "node:fs/promises";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { messageOf } from "./_core/text.ts";
import { LOCATION } from "./_durable/claims.ts";
import { misuse } from "./_shared/check.ts";
import { quote } from "./_shared/show.ts";
import { hasCode, replaceFile, sweep, syncDirectory } from "./_stores/atomic_file.ts";
import { fileName, RUN_FILE, spelledId, unwrap, wrap } from "./_stores/run_file.ts";
import { RailwayError } from "./error.ts";
import type { CheckpointStore } from "./store.ts";

function unlessMissing(thrown: unknown): undefined {
  if (!hasCode(thrown, "ENOENT")) throw thrown;
}

async function read(
  directory: string,
  name: string,
): Promise<{ id: string; text: string } | undefined> {
  const path = join(directory, name);
  const problem = (cause: unknown) => `Cannot read ${quote(path)}: ${messageOf(cause)}`;
  const bytes = await readFile(path).catch(unlessMissing).catch((cause) => {
    throw new Error(problem(cause), { cause });
  });
  try {
    return bytes && unwrap(name, bytes);
  } catch (damage) {
    // Not kind "store", which callers may take for a fault that passes, and try again.
    throw new RailwayError("bad-checkpoint", problem(damage));
  }
}

/**
 * A store in `directory`, which is made on the first save. It writes, syncs and renames, so a crash
 * leaves the old checkpoint or the new one. Any string is a safe id, files are private to their
 * owner, and a damaged file is reported and left in place.
 *
 * It does not keep two processes from running one id at once: that is a queue's job.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { railway } from "@trackside/railway";
 * import { fileStore } from "@trackside/railway/file-store";
 * import { mkdtemp, rm } from "node:fs/promises";
 * import { tmpdir } from "node:os";
 *
 * const directory = await mkdtemp(`${tmpdir()}/runs-`);
 * const double = railway<number>("double").phase("times-two", (n) => n * 2);
 * await double.run(21, { store: fileStore(directory), id: "job/1" });
 *
 * assertEquals(await fileStore(directory).list(), ["job/1"]);
 * await rm(directory, { recursive: true });
 * ```
 *
 * @throws {TypeError} If `directory` is not a path or a `file:` URL.
 */
export function fileStore(directory: string | URL): CheckpointStore {
  const given = directory instanceof URL ? fileURLToPath(directory) : directory;
  if (typeof given !== "string" || given === "") {
    throw misuse("make a file store", "directory", "a path or a file: URL", directory);
  }
  // Resolved now, so that a later change of working directory does not move the store.
  const root = resolve(given);
  let swept: Promise<void> | undefined;

  const store: CheckpointStore = {
    async load(id) {
      return (await read(root, fileName(id)))?.text;
    },

    async save(id, text) {
      if (typeof text !== "string") throw misuse("save a run", "text", "a string", text);
      await (swept ??= sweep(root));
      await replaceFile(join(root, fileName(id)), wrap(id, text));
    },

    async delete(id) {
      await unlink(join(root, fileName(id))).then(() => syncDirectory(root), unlessMissing);
    },

    async list() {
      const ids: string[] = [];
      for (const name of await readdir(root).catch(unlessMissing) ?? []) {
        if (!RUN_FILE.test(name)) continue;
        // Only a long id has to be read from its file, so a damaged file rarely hides the others.
        const id = spelledId(name) ?? (await read(root, name))?.id;
        if (id !== undefined && fileName(id) === name) ids.push(id);
      }
      return ids.sort();
    },
  };
  return Object.assign(store, { [LOCATION]: root });
}
