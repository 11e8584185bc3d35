// Sends Results as React sends what a Server Action returns, and prints what the client receives.
import { PassThrough } from "node:stream";
import { createFromNodeStream } from "react-server-dom-webpack/client.node";
import { renderToPipeableStream } from "react-server-dom-webpack/server.node";
import { err, IsOk, ok, Result } from "../../../result/mod.ts";

const actions = {
  ok: () => ok({ id: 7 }),
  err: () => err("taken"),
  async: () => ok(1).toAsync(),
  isOk: () => new class Parsed extends IsOk {}(),
  encoded: () => Result.encode(err("taken").context("Saving")),
  nested: () => ({ saved: ok(1), all: [err("taken")] }),
};

const arrivals = {};
for (const [name, action] of Object.entries(actions)) {
  const stream = renderToPipeableStream(Promise.resolve(action()), {}, {
    onError: (error) => void (arrivals[name] = error.message),
  });
  try {
    const manifest = { moduleMap: {}, moduleLoading: null };
    arrivals[name] = await createFromNodeStream(stream.pipe(new PassThrough()), manifest);
  } catch {
    // In production the client is not told why, so `onError` has noted that.
  }
}
console.log(JSON.stringify(arrivals));
