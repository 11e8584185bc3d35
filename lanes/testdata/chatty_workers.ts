// Ends a run whose workers have just written, and aborts one whose worker never yields again.
import { setTimeout } from "node:timers/promises";
import { workerLane } from "../workers.ts";
import { drain } from "./helpers.ts";

const module = new URL("./unruly_work.ts", import.meta.url);
const chat = workerLane({ module, export: "chat", workers: 1 });

await chat.run([["ended"]]).toArray();
const spinning = new Int32Array(new SharedArrayBuffer(4));
const controller = new AbortController();
const ended = drain(chat.run([["aborted", spinning]], { signal: controller.signal }));
while (Atomics.load(spinning, 0) === 0) await setTimeout(5);
controller.abort();
await ended;
console.log("over");
