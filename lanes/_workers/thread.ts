import process from "node:process";
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  type ResourceLimits,
  Worker,
} from "node:worker_threads";
import type { ProcessContext } from "../_define/definition.ts";
import { explain } from "../_explain.ts";
import { unpackError, unpackItems } from "../_remote/unpack.ts";
import { quote } from "../_shared/show.ts";
import { timedOut } from "../_stages/timeout.ts";
import type { GuardMessage } from "./worker_guards.ts";
import type { WorkerData, WorkerMessage } from "./worker_main.ts";
import { workerSource } from "./worker_source.ts";

/** An item that waits for a worker, or for its answer. */
export interface Order {
  readonly item: unknown;
  readonly context: ProcessContext;
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

/** How a worker is started. */
export interface ThreadOptions {
  readonly data: WorkerData;
  readonly resourceLimits: ResourceLimits;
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
  readonly #port: MessagePort;
  readonly #onFree: (unstarted: Order[]) => void;
  #orders: Order[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether the dying worker has said how far it got, which it cannot when out of memory. */
  #accounted = false;

  /** `onFree` is called when the worker is through with a batch, and when it is gone. */
  constructor({ data, resourceLimits }: ThreadOptions, onFree: (unstarted: Order[]) => void) {
    // A channel of its own, as the user's module may use `parentPort`.
    const { port1, port2: port } = new MessageChannel();
    this.#port = port1;
    this.#worker = new Worker(workerSource(data.module), {
      workerData: { ...data, port },
      transferList: [port],
      resourceLimits,
    });
    this.#onFree = onFree;
    let crash: { cause: unknown } | undefined;
    let ready: () => void;
    let refuse: (cause: unknown) => void;
    this.loaded = new Promise((resolve, reject) => {
      ready = resolve;
      refuse = (cause) =>
        reject(new Error(`Cannot load ${quote(data.module)}: ${explain(cause)}`, { cause }));
    });
    const hear = (message: WorkerMessage | GuardMessage): void => {
      if (message.type === "write") process[message.stream].write(message.chunk, message.encoding);
      else if (message.type === "crashed") crash ??= { cause: unpackError(message.error) };
      else if (this.state === "gone") return;
      else if (message.type === "broken") refuse(unpackError(message.error));
      else if (message.type === "ready") {
        this.state = "idle";
        ready();
      } else this.#receive(message);
    };
    port1.on("message", hear);
    this.#worker.on("error", (cause) => crash ??= { cause });
    this.exited = new Promise((resolve) => {
      this.#worker.once("exit", (code) => {
        // The exit can overtake the worker's last messages.
        for (let last; (last = receiveMessageOnPort(port1));) hear(last.message);
        port1.close();
        const why = crash ? `crashed: ${explain(crash.cause)}` : `exited with code ${code}`;
        const error = new Error(`its worker ${why}`, crash);
        refuse(error);
        this.#bury(error);
        resolve();
      });
    });
  }

  /** Hands over a batch. An item that cannot be cloned fails alone. */
  send(orders: Order[], timeout: number | undefined): void {
    try {
      this.#port.postMessage(orders.map(({ item }) => item));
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
      this.#bury(timedOut(timeout));
      this.#worker.terminate();
    }, timeout);
  }

  stop(): void {
    clearTimeout(this.#timer);
    if (this.state === "gone") return;
    this.state = "gone";
    this.#worker.terminate();
  }

  #receive({ type, outputs }: Extract<WorkerMessage, { outputs: unknown }>): void {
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
