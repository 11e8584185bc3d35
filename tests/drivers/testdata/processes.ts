import { once } from "node:events";
import process from "node:process";
import { finished, startScript } from "../../support/runtime.ts";

const SCRIPT = new URL("./worker_process.ts", import.meta.url);

/** Lends `use` a way to start workers at `place`, and kills those that are left. */
export async function withProcesses({ driver, address, table, log }, use) {
  const alive = new Set();
  const spawn = (settings) => {
    const child = startScript(SCRIPT, [
      JSON.stringify({ driver, address, table, log, ...settings }),
    ]);
    // Not `child.kill`, which on Deno sends nothing after its first signal.
    const signal = (name) => {
      if (child.exitCode === null && child.signalCode === null) process.kill(child.pid, name);
    };
    const worker = {
      pid: child.pid,
      exit: finished(child).finally(() => alive.delete(worker)),
      ready: Promise.race([once(child.stdout, "data"), once(child, "close")]),
      signal,
      kill: () => (signal("SIGKILL"), worker.exit),
    };
    alive.add(worker);
    return worker;
  };
  try {
    return await use(spawn);
  } finally {
    await Promise.all([...alive].map((worker) => worker.kill()));
  }
}
