// These run in the worker, from their source text, under the same rules as `_remote/pack.ts`.

import type { MessagePort } from "node:worker_threads";
import type { PackedError } from "../_remote/pack.ts";

/** What a worker says beside its answers. */
export type GuardMessage =
  | {
    type: "write";
    stream: "stdout" | "stderr";
    chunk: string | Uint8Array;
    encoding: BufferEncoding;
  }
  | { type: "crashed"; error: PackedError };

/** All that the guards need from outside themselves. */
export interface GuardTools {
  readonly port: MessagePort;
  readonly process: NodeJS.Process;
  readonly pack: (error: unknown) => PackedError;
}

/**
 * Sends console output to the main thread as it is written. Node and Bun hold all but the first
 * line back until the worker is idle, so stopping a worker would lose the rest.
 */
export function forwardOutput({ port, process }: GuardTools): void {
  for (const stream of ["stdout", "stderr"] as const) {
    Reflect.set(process[stream], "_writev", null);
    process[stream]._write = (given: string | Uint8Array, encoding, done) => {
      // A Buffer would take along the pool that it is a part of.
      const chunk = typeof given === "string" ? given : new Uint8Array(given);
      port.postMessage({ type: "write", stream, chunk, encoding } satisfies GuardMessage);
      done();
    };
  }
}

/** Reports an uncaught error as any other is packed, unless the user's module handles those. */
export function reportCrashes({ port, process, pack }: GuardTools): void {
  process.on("uncaughtException", (error) => {
    if (process.listenerCount("uncaughtException") > 1) return;
    port.postMessage({ type: "crashed", error: pack(error) } satisfies GuardMessage);
    process.exit(1);
  });
}

/**
 * Ends a Deno worker that has run out of memory. Deno stops only the code that was running, tells
 * nobody, and lets the worker live on. The one trace is that it has raised the heap's limit.
 */
export function watchHeap({ port, process, pack }: GuardTools, heapLimit: () => number): void {
  const limit = heapLimit();
  setInterval(() => {
    if (heapLimit() <= limit) return;
    const error = new Error(
      "Worker terminated due to reaching memory limit: JS heap out of memory",
    );
    Object.assign(error, { code: "ERR_WORKER_OUT_OF_MEMORY" });
    port.postMessage({ type: "crashed", error: pack(error) } satisfies GuardMessage);
    process.exit(1);
  }, 100).unref();
}
