import { randomBytes } from "node:crypto";
import { mkdir, open, readdir, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { RUN_FILE } from "./run_file.ts";

const TEMPORARY_SUFFIX = /\.[a-f\d]{16}\.tmp$/;
// A younger temporary file may belong to a save that another process is still making.
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

/** Whether `thrown` is a system error with one of these codes. */
export function hasCode(thrown: unknown, ...codes: string[]): boolean {
  return codes.includes(Object(thrown).code);
}

/** Makes a new or removed name in `directory` survive a power cut, where the system can. */
export async function syncDirectory(directory: string): Promise<void> {
  try {
    const handle = await open(directory, "r");
    await handle.sync().finally(() => handle.close());
  } catch (thrown) {
    // Windows and some network file systems cannot open or sync a directory.
    if (!hasCode(thrown, "EISDIR", "EPERM", "EACCES", "EINVAL", "ENOTSUP")) throw thrown;
  }
}

/** Replaces a file so that a crash at any moment leaves the old content or the new. */
export async function replaceFile(path: string, content: string): Promise<void> {
  const temporary = `${path}.${randomBytes(8).toString("hex")}.tmp`;
  const create = () => open(temporary, "wx", 0o600);
  const handle = await create().catch(async (thrown) => {
    if (!hasCode(thrown, "ENOENT")) throw thrown;
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    return create();
  });
  try {
    await handle.writeFile(content).then(() => handle.sync()).finally(() => handle.close());
    await rename(temporary, path);
  } catch (thrown) {
    await rm(temporary, { force: true }).catch(() => {});
    throw thrown;
  }
  await syncDirectory(dirname(path));
}

/** Removes the temporary files that crashes left long ago. They do no harm, so it never rejects. */
export async function sweep(directory: string): Promise<void> {
  for (const name of await readdir(directory).catch(() => [])) {
    if (!TEMPORARY_SUFFIX.test(name) || !RUN_FILE.test(name.replace(TEMPORARY_SUFFIX, ""))) {
      continue;
    }
    const path = join(directory, name);
    await stat(path)
      .then(({ mtimeMs }) => Date.now() - mtimeMs > ABANDONED_AFTER_MS ? rm(path) : undefined)
      .catch(() => {});
  }
}
