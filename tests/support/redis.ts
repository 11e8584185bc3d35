import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { findProgram } from "./programs.ts";

const server = findProgram("redis-server");

/** Why the tests that need Redis are skipped, or `false`: pass it to `it` as `skip`. */
export const skipRedis: string | false = server.skip;

/** Where a test's own Redis listens, in the form of BullMQ's `connection` option. */
export interface Connection {
  host: string;
  port: number;
}

/** A loopback port that nothing listens on. */
export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** Lends `use` a Redis of its own on a free loopback port, and stops it afterwards. */
export async function withRedis<T>(use: (connection: Connection) => Promise<T>): Promise<T> {
  const connection = { host: "127.0.0.1", port: await freePort() };
  const args = ["--bind", connection.host, "--port", String(connection.port), "--save", ""];
  const redis = spawn(server.path, args, { cwd: tmpdir(), stdio: ["ignore", "pipe", "inherit"] });
  const closed = once(redis, "close");
  try {
    await new Promise<void>((resolve, reject) => {
      let log = "";
      redis.stdout.on("data", (chunk) => {
        log += chunk;
        if (log.includes("Ready to accept connections")) resolve();
      });
      closed.then(() => reject(new Error(`Cannot start redis-server: ${log}`)), reject);
    });
    return await use(connection);
  } finally {
    redis.kill("SIGKILL");
    await closed;
  }
}
