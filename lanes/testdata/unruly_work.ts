import process from "node:process";
import { parentPort } from "node:worker_threads";

export function post(message) {
  parentPort.postMessage(message);
  return message;
}

/** Fails the first tries at an item, each in another way. */
export function flaky([tries, index]) {
  const attempt = Atomics.add(tries, index, 1) + 1;
  if (index === 1 && attempt === 1) process.exit(1);
  if (index === 2 || attempt === 1) throw new Error(`try ${attempt}`);
  return index;
}

/** Gives the time at which it began. The first item holds its worker up. */
export function stamp(index) {
  const began = Date.now();
  if (index === 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 150);
  return began;
}

export function chat([name, spinning]) {
  for (let line = 0; line < 200; line++) console.log(`${name} ${line}`);
  process.stderr.write(new TextEncoder().encode(`${name} é\n`));
  if (!spinning) return name;
  Atomics.store(spinning, 0, 1);
  while (true);
}

export async function hoard(how) {
  if (how === "later") await new Promise((resolve) => setTimeout(resolve));
  if (how === "reject") return new Promise(() => void Promise.reject(new Error("unheard")));
  for (const kept = []; how !== "no";) kept.push(new Array(1e4).fill(1));
  return how;
}
