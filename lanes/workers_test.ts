import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertMatch,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { describe, it } from "node:test";
import { MessagePort } from "node:worker_threads";
import { runScript, runtime } from "../tests/support/runtime.ts";
import { LaneError, rateLimiter } from "./mod.ts";
import { counter, drain, range } from "./testdata/helpers.ts";
import { workerLane } from "./workers.ts";

const module = new URL("./testdata/work.ts", import.meta.url);
const work = (name, options) => workerLane({ module, export: name, workers: 1, ...options });
const unruly = (name, options) =>
  work(name, { module: new URL("unruly_work.ts", module), ...options });
const tolerant = { terminateOnError: false };
const shared = (length) => new Int32Array(new SharedArrayBuffer(4 * length));

describe("workerLane()", () => {
  it("runs the default export in order, and sends small items in batches", async () => {
    const { postMessage } = MessagePort.prototype;
    let messages = 0;
    MessagePort.prototype.postMessage = function (...args) {
      messages++;
      return postMessage.apply(this, args);
    };
    try {
      const squares = await workerLane({ module, workers: 2 }).run(range(20_000)).toArray();
      assertEquals(squares, range(20_000).map((n) => n * n));
    } finally {
      MessagePort.prototype.postMessage = postMessage;
    }
    assert(messages > 0 && messages < 10_000, `${messages} messages`);
  });

  it("runs on several threads at once", async () => {
    const arrivals = shared(1);
    const threads = await work("meet", { workers: 2 }).run([arrivals, arrivals])
      .toArray();
    assertEquals(new Set([0, ...threads]).size, 3);
  });

  it("reads an endless source no further than concurrency ahead", async () => {
    const source = counter();
    for await (const n of work("echo", { concurrency: 3 }).run(source.sync())) {
      if (n === 50) break;
    }
    assert(source.closed && source.read <= 54, `read ${source.read}`);
  });

  it("gives a generator's items, without SKIP, up to its failure", async () => {
    const { items, error } = await drain(work("upTo").run([0, 3, 4]));
    assertEquals([items, error.item, error.cause.message], [[1, 3, 1, 3, 4], 4, "too far"]);
  });

  it("keeps an error's name, message, stack, cause and the fields that can be cloned", async () => {
    const { error: { lane, item, cause } } = await drain(work("throwRich").run([7]));
    assertEquals(
      [lane, item, cause.name, cause.message],
      ["throwRich", 7, "QuotaError", "over quota"],
    );
    assertStringIncludes(cause.stack, "work.ts");
    assertEquals([Object.keys(cause), cause.limits], [["limits", "self"], new Map([["a", 1]])]);
    assertInstanceOf(cause.cause.errors[0], RangeError);
  });

  it("brings a Result back as one, with its history", async () => {
    const run = work("check", { ...tolerant, unwrapResults: true }).run([1, -1]);
    assertEquals(await run.toArray(), [1]);
    const [{ cause, history }] = run.errors;
    assertEquals([cause.code, history[0], history[1].message], ["E_SIGN", "checking", "negative"]);
  });

  it("fails alone an item, output or error that cannot be cloned", async () => {
    const bad = [{ f() {} }, "return a function", "throw a function"];
    const run = work("obey", tolerant).run([...range(500), bad[0], 1, bad[1], 2, bad[2], 3]);
    assertEquals(await run.toArray(), [...range(500), 1, 2, 3]);
    const causes = bad.map((item) => run.errors.find((error) => error.item === item).cause);
    assertEquals([causes[0].name, causes[1].name], ["DataCloneError", "DataCloneError"]);
    assertMatch(causes[2], /^a thrown function that cannot be sent/);
  });

  it("replaces a worker that exits or crashes, and fails its item by name", async () => {
    const run = work("obey", tolerant).run([1, "exit", 2, "crash", 3]);
    assertEquals(await run.toArray(), [1, 2, 3]);
    assertEquals(run.errors.map(({ item, cause }) => [item, cause.message]), [
      ["exit", "its worker exited with code 3"],
      ["crash", "its worker crashed: out of the blue"],
    ]);
  });

  it("runs every other item of a dying worker's batch exactly once", async () => {
    const calls = shared(1000);
    const run = work("count", tolerant).run(range(1000).map((index) => [calls, index]));
    assertEquals(await run.toArray(), range(1000).filter((index) => index !== 700));
    assertEquals([...calls], Array(1000).fill(1));
  });

  it("stops a worker that is over its timeout, and does not time the next one's start", async () => {
    const run = work("obey", { ...tolerant, timeout: 1000 }).run([1, "spin", 2]);
    assertEquals(await run.toArray(), [1, 2]);
    assertEquals(run.errors.map(({ item, cause }) => [item, cause.name]), [[
      "spin",
      "TimeoutError",
    ]]);
  });

  it("tries an item again after a throw or a dead worker, in its place", async () => {
    const tries = shared(4);
    const run = unruly("flaky", { ...tolerant, retry: { attempts: 3 } })
      .run(range(4).map((index) => [tries, index]));
    assertEquals([await run.toArray(), [...tries]], [[0, 1, 3], [2, 2, 3, 2]]);
    assertEquals(
      run.errors.map(({ history }) => history.map(({ message }) => message)),
      [["try 3", "try 2", "try 1"]],
    );
  });

  it("takes an item's turn of a rate limit only when a worker is free for it", async () => {
    const limiter = rateLimiter({ limit: 1, per: 20 });
    const turns = [];
    const wait = (options) => limiter.wait(options).then(() => void turns.push(Date.now()));
    const starts = await unruly("stamp", { rateLimit: { wait }, concurrency: 9 }).run(range(4))
      .toArray();
    const times = turns.flatMap((turn, index) => [turn, starts[index]]);
    assertEquals([turns.length, times], [4, times.toSorted()]);
    assert(turns[1] >= starts[0] + 140);
  });

  it("leaves parentPort to the user's module", async () => {
    const messages = [null, { type: "done" }, { type: "done", outputs: [[]] }, { type: "ready" }];
    assertEquals(await unruly("post").run(messages).toArray(), messages);
  });

  it("loses no console output, even of a worker that has to be stopped", async () => {
    const { stdout, stderr } = await runScript(new URL("chatty_workers.ts", module));
    const lines = ["ended", "aborted"].flatMap((name) => range(200).map((n) => `${name} ${n}`));
    assertEquals([stdout, stderr], [`${lines.join("\n")}\nover\n`, "ended é\naborted é\n"]);
  });

  it("fails only the item of a worker that rejects unheard or runs out of memory", async () => {
    // Bun has no limit for a worker's memory.
    const bad = runtime === "bun" ? ["reject"] : ["reject", "at once", "later"];
    const options = { concurrency: 1, resourceLimits: { maxOldGenerationSizeMb: 32 } };
    const run = unruly("hoard", { ...tolerant, ...options }).run([...bad, "no"]);
    assertEquals(await run.toArray(), ["no"]);
    assertEquals(
      run.errors.map(({ item, cause: { cause } }) => [item, cause.code ?? cause.message]),
      bad.map((item) => [item, item === "reject" ? "unheard" : "ERR_WORKER_OUT_OF_MEMORY"]),
    );
  });

  it("ends the run if the module or its export cannot be loaded", async () => {
    const at = (path) => ({ ...tolerant, module: new URL(path, module) });
    const cases = [
      [work("default", at("broken_work.ts")), 'broken_work.ts": no settings'],
      [work("default", at("absent.js")), 'absent.js": '],
      [work("sqare"), 'it exports no function named "sqare" (exports: '],
    ];
    for (const [lane, text] of cases) {
      await assertRejects(() => lane.run([1]).toArray(), LaneError, text);
    }
  });

  it("leaves nothing that keeps the process alive", async () => {
    const { code, stdout } = await runScript(new URL("leave_workers.ts", module));
    assertEquals([code, stdout], [0, "[ 1 ]\nover\n"]);
  });

  it("refuses bad options, and for...of", () => {
    assertThrows(() => workerLane({ module: "./work.ts" }), TypeError, "must be an absolute URL");
    assertThrows(() => workerLane({}), TypeError, "module must be");
    assertThrows(() => work("echo", { workers: 0 }), RangeError, "workers must be");
    assertThrows(
      () => work("echo", { process: () => 1 }),
      TypeError,
      'no option is named "process"',
    );
    const resourceLimits = { stackSizeMb: 0 };
    assertThrows(
      () => work("echo", { resourceLimits }),
      RangeError,
      "resourceLimits.stackSizeMb must",
    );
    assertThrows(() => [...work("echo").run([1])], TypeError, 'lane "echo" is async');
  });
});
