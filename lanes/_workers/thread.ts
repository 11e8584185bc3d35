import { Worker } from "node:worker_threads";
import type { ProcessContext } from "../_define/definition.ts";
import { explain } from "../_explain.ts";
import { unpackError, unpackItems } from "../_remote/unpack.ts";
import { quote } from "../_shared/show.ts";
import { timedOut } from "../_stages/timeout.ts";
import type { WorkerData, WorkerMessage } from "./worker_main.ts";
import { workerSource } from "./worker_source.ts";

/** An item that waits for a worker, or for its answer. */
export interface Order {
  readonly item: unknown;
  readonly context: ProcessContext;
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

function isSendable(order: Order): boolean {
  try {
    structuredClone(order.item);
    return true;
  } catch (error) {
    order.reject(error);
    return false;
  }
}

/** One worker, with at most one batch at a time. */
export class Thread {
  /** Settles when the user's module has loaded, or has failed to. */
  readonly loaded: Promise<void>;
  /** Resolves when the worker is gone. */
  readonly exited: Promise<void>;
  state: "loading" | "idle" | "busy" | "gone" = "loading";
  readonly #worker: Worker;
  readonly #onFree: (unstarted: Order[]) => void;
  #orders: Order[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether the dying worker has said how far it got, which it cannot when out of memory. */
  #accounted = false;

  /** `onFree` is called when the worker is through with a batch, and when it is gone. */
  constructor(data: WorkerData, onFree: (unstarted: Order[]) => void) {
    const worker = this.#worker = new Worker(workerSource(data.module), { workerData: data });
    this.#onFree = onFree;
    let crash: { cause: unknown } | undefined;
    worker.on("error", (cause) => crash = { cause });
    const death = new Promise<Error>((resolve) => {
      worker.once("exit", (code) => {
        const why = crash ? `crashed: ${explain(crash.cause)}` : `exited with code ${code}`;
        resolve(new Error(`its worker ${why}`, crash));
      });
    });
    this.loaded = new Promise((resolve, reject) => {
      const refuse = (cause: unknown): void =>
        reject(new Error(`Cannot load ${quote(data.module)}: ${explain(cause)}`, { cause }));
      worker.on("message", (message: WorkerMessage) => {
        if (this.state === "gone") return;
        if (message.type === "broken") {
          return refuse(unpackError(message.error));
        }
        if (message.type !== "ready") return this.#receive(message);
        this.state = "idle";
        resolve();
      });
      death.then(refuse);
    });
    this.exited = death.then((error) => this.#bury(error));
  }

  /** Hands over a batch. An item that cannot be cloned fails alone. */
  send(orders: Order[], timeout: number | undefined): void {
    try {
      this.#worker.postMessage(orders.map(({ item }) => item));
    } catch (error) {
      const sendable = orders.filter(isSendable);
      if (sendable.length === orders.length) {
        orders.forEach((order) => order.reject(error));
      } else if (sendable.length > 0) this.send(sendable, timeout);
      return;
    }
    this.state = "busy";
    this.#orders = orders;
    if (timeout === undefined) return;
    // Code that never yields heeds no signal, so its worker has to go.
    this.#timer = setTimeout(() => {
      this.stop();
      this.#bury(timedOut(timeout));
    }, timeout);
  }

  stop(): void {
    clearTimeout(this.#timer);
    if (this.state !== "gone") this.#worker.terminate();
    this.state = "gone";
  }

  #receive({ type, outputs }: Extract<WorkerMessage, { outputs: unknown }>): void {
    // The user's module may post messages of its own.
    if (type !== "done" && type !== "dying") return;
    const finished = this.#orders.splice(0, outputs.length);
    finished.forEach((order, index) => {
      try {
        order.resolve(unpackItems(outputs[index] ?? []));
      } catch (error) {
        order.reject(error);
      }
    });
    this.#accounted = type === "dying";
    this.state = this.#accounted ? "busy" : "idle";
    if (this.#accounted) return;
    clearTimeout(this.#timer);
    this.#onFree(this.#orders.splice(0));
  }

  /** Fails the item that the worker was on. No item is ever run twice. */
  #bury(error: unknown): void {
    clearTimeout(this.#timer);
    this.state = "gone";
    for (const order of this.#orders.splice(0, this.#accounted ? 1 : Infinity)) order.reject(error);
    this.#onFree(this.#orders.splice(0));
  }
}
