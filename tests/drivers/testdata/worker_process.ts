// Works on one railway until it is killed. With `id`, it runs only that id, by a plain `run`.
import process from "node:process";
import { runner } from "../../../railway/runner.ts";
import { drivers } from "./drivers.ts";
import { railways, record } from "./railways.ts";

const { driver, address, table, log, name, lease, options, id } = JSON.parse(process.argv[2]);
const connection = await drivers[driver](address);
const store = connection.store({ table, lease });
const railway = railways(log)[name];

// A test that dies leaves no worker behind.
process.stdin.on("end", () => process.exit()).resume();

if (id === undefined) {
  const onError = ({ message }) => {
    const lost = /lease of run "(.*?)"/.exec(message);
    if (lost) record(log, lost[1], "lost");
    else console.error(message);
  };
  runner(railway, { store }).work({ pollInterval: 25, onError, ...options });
  console.log("ready");
} else {
  console.log((await railway.run({}, { store, id })).report());
  await connection.end();
  process.exit();
}
