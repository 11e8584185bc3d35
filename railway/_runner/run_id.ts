let lastTime = 0;
let counter = 0;

/** A version 7 UUID. These sort by when they were made, so `list` gives them in that order. */
export function newRunId(): string {
  // The counter orders the ids of one millisecond, and borrows the next when it is full.
  counter = Date.now() > lastTime ? 0 : (counter + 1) % 0x1000;
  if (counter === 0) lastTime = Math.max(Date.now(), lastTime + 1);
  const time = lastTime.toString(16).padStart(12, "0");
  const count = counter.toString(16).padStart(3, "0");
  return `${time.slice(0, 8)}-${time.slice(8)}-7${count}${crypto.randomUUID().slice(18)}`;
}
