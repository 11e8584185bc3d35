// This runs in the worker, from its source text, under the same rules as `_remote/pack.ts`.

import type { MessagePort } from "node:worker_threads";
import type { PackedError, PackedItem, packItem } from "../_remote/pack.ts";
import type { Probe } from "../_shapes.ts";

/** What a worker is started with. */
export interface WorkerData {
  readonly module: string;
  readonly export: string;
}

/** What a worker says. It gets arrays of items, one array at a time. */
export type WorkerMessage =
  | { type: "ready" }
  | { type: "broken"; error: PackedError }
  /** The outputs of the first items of the array. It has not begun the rest, unless it is dying. */
  | { type: "done" | "dying"; outputs: PackedItem[][] };

/** All that a worker's code needs from outside itself. */
export interface WorkerTools {
  readonly port: MessagePort;
  readonly data: WorkerData;
  readonly process: { on(event: "exit", listener: () => void): unknown };
  readonly load: () => Promise<Probe>;
  readonly pack: (error: unknown) => PackedError;
  readonly packItem: typeof packItem;
  readonly send: typeof send;
}

/** Sends outputs. One that cannot be cloned becomes the failure of its item alone. */
export function send(type: "done" | "dying", outputs: PackedItem[][], tools: WorkerTools): void {
  try {
    tools.port.postMessage({ type, outputs });
  } catch {
    const sendable = outputs.map((items) =>
      items.map((item) => {
        try {
          return structuredClone(item);
        } catch (error) {
          return { thrown: tools.pack(error) };
        }
      })
    );
    tools.port.postMessage({ type, outputs: sendable });
  }
}

/** Loads the user's function and runs it on each item that comes. */
export async function serve(tools: WorkerTools): Promise<void> {
  const { port, data, pack } = tools;
  let work: unknown;
  try {
    const namespace = await tools.load();
    // A module that was compiled to CommonJS has its exports one level down.
    const inner = namespace["default"] as Probe | undefined;
    const exports = inner?.["__esModule"] ? inner : namespace;
    work = exports[data.export];
    if (typeof work !== "function") {
      const names = Object.keys(exports).map((name) => JSON.stringify(name)).join(", ") || "none";
      const wanted = JSON.stringify(data.export);
      throw new TypeError(`it exports no function named ${wanted} (exports: ${names})`);
    }
  } catch (error) {
    return port.postMessage({ type: "broken", error: pack(error) });
  }

  // Behind a proxy V8 cannot inline it into the loop below, where CPU-bound code runs slower.
  const call = new Proxy(work, {});
  const skip = Symbol.for("trackside.skip");
  let outputs: PackedItem[][] = [];
  tools.process.on("exit", () => tools.send("dying", outputs, tools));
  port.on("message", async (items: unknown[]) => {
    // Items that turn out to be slow are handed back, for idle workers to share.
    const deadline = performance.now() + 30;
    for (const item of items) {
      const packed: PackedItem[] = [];
      try {
        let output = call(item);
        if (typeof output?.then === "function") output = await output;
        if (/^(Async)?Generator$/.test(output?.[Symbol.toStringTag] ?? "")) {
          for await (const each of output) {
            if (each !== skip) packed.push(tools.packItem(each, pack));
          }
        } else if (output !== skip) packed.push(tools.packItem(output, pack));
      } catch (error) {
        packed.push({ thrown: pack(error) });
      }
      outputs.push(packed);
      if (performance.now() > deadline) break;
    }
    tools.send("done", outputs, tools);
    outputs = [];
  });
  port.postMessage({ type: "ready" });
}
