// Sends values as React sends what a Server Action returns, and prints what the client receives.
import { PassThrough } from "node:stream";
import { createFromNodeStream } from "react-server-dom-webpack/client.node";
import { renderToPipeableStream } from "react-server-dom-webpack/server.node";
import { FTuple, IsSome, Log, Nada, none, NoValue, some, trail, Tuple } from "../../../mod.ts";
import { Bytes, Cell, HashMap, Iter, Vec } from "../../../rustic/mod.ts";

const values = {
  some: some(1),
  none: none(),
  isSome: new class User extends IsSome {}(),
  encoded: some(1).toJSON(),
  nested: { found: some(1), lost: none() },
  ftuple: FTuple.of(1, 2),
  vec: Vec.from([1, 2]),
  iter: Iter.range(1, 3),
  hashMap: HashMap.from([["a", 1]]),
  bytes: Bytes.from([1, 2]),
  cell: new Cell(1),
  allSome: Tuple.allSome([some(1)]),
  trail: trail(1, Log.info("a")),
  noValue: NoValue,
  nada: Nada,
};

async function send(value) {
  let thrown;
  const stream = renderToPipeableStream(Promise.resolve(value), {}, {
    onError: (error) => void (thrown = error.message),
  });
  try {
    const manifest = { moduleMap: {}, moduleLoading: null };
    return { received: await createFromNodeStream(stream.pipe(new PassThrough()), manifest) };
  } catch {
    return { thrown };
  }
}

const arrivals = {};
for (const [name, value] of Object.entries(values)) arrivals[name] = await send(value);
console.log(JSON.stringify(arrivals));
