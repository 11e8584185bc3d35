import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { promisify } from "node:util";
import { findProgram } from "./programs.ts";
import { freePort } from "./redis.ts";

// Debian keeps the server's programs off PATH, in a folder for each version.
const DEBIAN = "/usr/lib/postgresql";

function findInitdb(): { path: string; skip: string | false } {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
  const path = versions.sort((a, b) => Number(b) - Number(a))
    .map((version) => join(DEBIAN, version, "bin", "initdb")).find(existsSync);
  return path === undefined ? findProgram("initdb") : { path, skip: false };
}

const initdb = findInitdb();

/** Why the tests that need Postgres are skipped, or `false`: pass it to `it` as `skip`. */
export const skipPostgres: string | false = initdb.skip;

/** A cluster of a test's own. */
export interface Postgres {
  /** For any driver. It needs no password. */
  readonly url: string;
  /** The same, in the form of `pg`'s options. */
  readonly connection: { host: string; port: number; user: string; database: string };
  /** Ends the server as a crash would, and keeps its data. */
  stop(): Promise<void>;
  /** Starts a stopped server again, on the same port. */
  start(): Promise<void>;
  /** Ends the server and deletes its data. */
  close(): Promise<void>;
}

/** The server's settings, such as `{ fsync: "on" }`. Without that, nothing waits for the disk. */
export type Settings = Record<string, string>;

/** Postgres refuses to run as root. So root gives `folder` away, and runs it behind these words. */
function dropRoot(folder: string): string[] {
  if (process.getuid?.() !== 0) return [];
  const id = (flag: string) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  const [user, group] = [id("-u"), id("-g")];
  chownSync(folder, user, group);
  return ["setpriv", `--reuid=${user}`, `--regid=${group}`, "--clear-groups"];
}

/** Starts a cluster in a temporary folder, on a free loopback port. Close it afterwards. */
export async function startPostgres(settings: Settings = {}): Promise<Postgres> {
  const folder = mkdtempSync(join(tmpdir(), "trackside-postgres-"));
  const prefix = dropRoot(folder);
  const command = (name: string, ...args: string[]): [string, string[]] => {
    const path = join(dirname(realpathSync(initdb.path)), name);
    const [program = path, ...rest] = [...prefix, path, "-D", folder, ...args];
    return [program, rest];
  };
  const [host, port, user] = ["127.0.0.1", await freePort(), "postgres"];
  const flags = Object.entries({
    listen_addresses: host,
    port,
    unix_socket_directories: "",
    fsync: "off",
    ...settings,
  }).map(([name, value]) => `--${name}=${value}`);

  let stop = () => Promise.resolve();
  const start = () =>
    new Promise<void>((resolve, reject) => {
      const server = spawn(...command("postgres", ...flags), {
        cwd: folder,
        stdio: ["ignore", "ignore", "pipe"],
      });
      const closed = once(server, "close");
      stop = async () => {
        server.kill("SIGQUIT");
        await closed;
      };
      let log: string | undefined = "";
      server.stderr.on("data", (chunk) => {
        if (log === undefined) return;
        log += chunk;
        if (!log.includes("ready to accept connections")) return;
        log = undefined;
        resolve();
      });
      closed.then(() => reject(new Error(`Cannot start Postgres: ${log}`)), reject);
    });
  const close = () => stop().finally(() => rmSync(folder, { recursive: true, force: true }));

  try {
    const options = ["-U", user, "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"];
    await promisify(execFile)(...command("initdb", ...options), { cwd: folder });
    await start();
  } catch (error) {
    await close();
    throw error;
  }
  return {
    url: `postgres://${user}@${host}:${port}/postgres`,
    connection: { host, port, user, database: "postgres" },
    stop: () => stop(),
    start,
    close,
  };
}

/** Lends `use` a cluster of its own, and deletes it afterwards. */
export async function withPostgres<T>(
  use: (postgres: Postgres) => Promise<T>,
  settings?: Settings,
): Promise<T> {
  const postgres = await startPostgres(settings);
  try {
    return await use(postgres);
  } finally {
    await postgres.close();
  }
}
