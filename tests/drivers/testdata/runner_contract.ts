import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { z } from "zod";
import { fail, memoryStore, railway, RailwayError, stop } from "../../../railway/mod.ts";
import { letters, refusePoison } from "./store_contract.ts";
import { eventually, gate, hang, reaches } from "./support.ts";

const HOUR = 3_600_000;

/** Charges, which can be undone, then goes on with what `more` adds. */
function charged(more, charge = () => {}) {
  const ran = [];
  const line = railway("order").phase("charge", (value, context) => {
    ran.push("charge");
    return charge(value, context);
  }, { undo: () => void ran.push("refund") });
  return { ran, line: more(line, ran) };
}

const approval = (options) => (line) => line.waitFor("approval", options);

/** What a runner does, on either database. */
export const runnerContract = {
  async "start() stores a run, and leaves an id that exists as it is"({ manage, work }) {
    const runs = manage(letters().line);
    assertEquals(await runs.start("1", { id: "r" }), "r");
    assertEquals(await runs.start("2", { id: "r" }), "r");
    const { createdAt, updatedAt, ...rest } = await runs.get("r");
    assertEquals(rest, { id: "r", railway: "letters", version: 1, status: "queued", phase: "a" });
    assert(createdAt instanceof Date && updatedAt >= createdAt);
    work(runs);
    assertEquals((await runs.outcome("r")).value, "1ab");
  },

  async "start() refuses invalid input and another railway's id"({ manage, store }) {
    const runs = manage(railway("strict", { schema: z.number() }).phase("a", () => {}));
    const error = await assertRejects(() => runs.start("x"), RailwayError);
    assertEquals([error.kind, await store.list()], ["invalid-input", []]);
    await manage(letters().line).start("", { id: "r" });
    await assertRejects(() => runs.start(1, { id: "r" }), RangeError, 'railway "letters"');
    assertEquals([await runs.get("r"), await runs.list()], [undefined, []]);
  },

  async "refuses an id that it does not know"({ manage }) {
    const runs = manage(charged(approval()).line);
    for (const method of ["outcome", "cancel", "retry"]) {
      await assertRejects(() => runs[method]("r"), RangeError, "has no run with that id");
    }
    await assertRejects(() => runs.send("r", "approval", 1), RangeError, "has no run with that id");
  },

  async "a run started in a worker's process waits for no poll"({ manage, work, open }) {
    const { line } = charged((line) => line.sleep("rest", 20).waitFor("approval"));
    const runs = manage(line);
    work(runs, { pollInterval: HOUR, concurrency: 1 });
    const ids = [await runs.start({}), await manage(line, open()).start({}), await runs.start({})];
    for (const id of ids) {
      await reaches(runs, id, "waiting");
      await runs.send(id, "approval", 1);
      assertEquals((await runs.outcome(id)).value, { approval: 1 });
    }
    assertEquals((await runs.list()).map(({ id }) => id), ids);
  },

  async "work() keeps to its concurrency, and two workers share no run"({ manage, work, open }) {
    const [ran, held] = [[], gate()];
    const line = railway("slots").phase("a", (n) => (ran.push(n), held));
    const runs = manage(line);
    const ids = await Promise.all([0, 1, 2, 3, 4, 5, 6].map((n) => runs.start(n)));
    work(runs, { concurrency: 2 });
    work(manage(line, open()), { concurrency: 3 });
    await eventually(() => ran.length === 5);
    assertEquals((await runs.list({ status: "queued" })).length, 2);
    held.open();
    await Promise.all(ids.map((id) => runs.outcome(id)));
    assertEquals(ran.sort(), [0, 1, 2, 3, 4, 5, 6]);
  },

  async "a sleeping run holds no slot, and shows when it wakes"({ manage, work }) {
    const runs = manage(railway("nap").sleep("nap", (wake) => wake).phase("up", () => stop("up")));
    work(runs, { concurrency: 1 });
    const wakeAt = new Date(Date.now() + 365 * 24 * HOUR);
    const [long, short] = [await runs.start(wakeAt), await runs.start(1)];
    assertEquals((await runs.outcome(short)).status, "stopped");
    assertEquals((await reaches(runs, long, "sleeping")).wakeAt, wakeAt);
  },

  async "send() keeps an early message, and the first of a name wins"({ manage, work }) {
    const runs = manage(charged(approval({ schema: z.string() })).line);
    const id = await runs.start({});
    await assertRejects(() => runs.send(id, "aproval", "x"), RailwayError, '"aproval"');
    await assertRejects(() => runs.send(id, "approval", 5), RailwayError);
    const sent = await Promise.all(["1st", "2nd"].map((text) => runs.send(id, "approval", text)));
    work(runs);
    assertEquals([sent, (await runs.outcome(id)).value], [[true, false], { approval: "1st" }]);
  },

  async "a wait that timed out undoes the run, which then takes nothing"({ manage, work }) {
    const { line, ran } = charged(approval({ timeout: 10 }));
    const runs = manage(line);
    work(runs);
    const id = await runs.start({});
    const { error, undone } = await runs.outcome(id);
    assertEquals([error.kind, undone, ran], ["timeout", ["charge"], ["charge", "refund"]]);
    const answers = [runs.send(id, "approval", 1), runs.cancel(id), runs.retry(id)];
    assertEquals(await Promise.all(answers), [false, false, false]);
    assertEquals((await runs.get(id)).status, "undone");
  },

  async "a message that is stored beats a timeout that is due"({ manage, work }) {
    const runs = manage(charged(approval({ timeout: 20, undoOnFailure: false })).line);
    work(runs);
    const ids = await Promise.all(Array.from({ length: 30 }, () => runs.start({})));
    for (const id of ids) assert(await runs.send(id, "approval", id));
    for (const id of ids) {
      if (!(await runs.outcome(id)).ok) assert(await runs.retry(id));
      assertEquals((await runs.outcome(id)).value, { approval: id });
    }
  },

  async "a plain run takes its message from the store"({ manage, store, open }) {
    const { line } = charged(approval());
    const running = line.run({}, { store, id: "r" });
    const runs = manage(line, open());
    await reaches(runs, "r", "waiting");
    await runs.send("r", "approval", 1);
    assertEquals((await running).value, { approval: 1 });
  },

  async "run() on a parked id only waits, and its abort ends only that"({ manage, work, store }) {
    const { line, ran } = charged(approval());
    const runs = manage(line);
    work(runs);
    await reaches(runs, await runs.start({}, { id: "r" }), "waiting");
    const impatient = await line.run({}, { store, id: "r", signal: AbortSignal.timeout(30) });
    assertEquals([impatient.error.kind, (await runs.get("r")).status], ["aborted", "waiting"]);
    await assertRejects(() => runs.outcome("r", { signal: AbortSignal.timeout(1) }), DOMException);
    const waiting = line.run({}, { store, id: "r" });
    await runs.send("r", "approval", 1);
    assertEquals([(await waiting).value, ran], [{ approval: 1 }, ["charge"]]);
  },

  async "workers leave a halted run until retry()"({ manage, work, store }) {
    const controller = new AbortController();
    const { line } = letters({ a: (text) => void (text === "signal" && controller.abort()) });
    await line.run("until", { store, id: "until", until: "a" });
    await line.run("signal", { store, id: "signal", signal: controller.signal });
    const runs = manage(line);
    work(runs);
    await runs.outcome(await runs.start("", { id: "z" }));
    assertEquals((await runs.list()).map(({ status }) => status), [
      "failed",
      "queued",
      "completed",
    ]);
    for (const id of ["until", "signal"]) {
      assert(await runs.retry(id));
      assertEquals((await runs.outcome(id)).value, `${id}ab`);
    }
  },

  async "retry() gives a failed run fresh budgets"({ manage, work }) {
    const attempts = [];
    const runs = manage(
      railway("flaky").phase("a", (_, { attempt }) => attempts.push(attempt) < 4 ? fail("no") : 1, {
        retry: { attempts: 2 },
      }),
    );
    work(runs);
    const id = await runs.start();
    const failed = await runs.outcome(id);
    assertEquals([failed.error, (await runs.get(id)).report], ["no", failed.report()]);
    assert(await runs.retry(id));
    assertEquals([(await runs.outcome(id)).value, attempts], [1, [1, 2, 1, 2]]);
  },

  async "a long retry delay parks the run, and its attempts outlive the worker"({ manage, work }) {
    const attempts = [];
    const runs = manage(
      railway("flaky").phase("a", (_, { attempt }) => (attempts.push(attempt), fail("no")), {
        retry: { attempts: 2, delay: 1000 },
      }),
    );
    const first = work(runs);
    const id = await runs.start();
    await eventually(() => attempts.length);
    await first.stop();
    work(runs);
    assertEquals([(await runs.outcome(id)).error, attempts], ["no", [1, 2]]);
  },

  async "cancel() undoes a queued, a waiting and a failed run"({ manage, work }) {
    const { line, ran } = charged((line) =>
      line.phase("check", ({ bad }) => bad && fail("bad"), { undoOnFailure: false })
        .waitFor("approval")
    );
    const runs = manage(line);
    assert(await runs.cancel(await runs.start({}, { id: "queued" })));
    work(runs);
    await reaches(runs, await runs.start({}, { id: "waiting" }), "waiting");
    await reaches(runs, await runs.start({ bad: true }, { id: "failed" }), "failed");
    assertEquals([await runs.cancel("waiting"), await runs.cancel("failed")], [true, true]);
    for (const [id, undone] of [["queued", []], ["waiting", ["charge"]], ["failed", ["charge"]]]) {
      const outcome = await runs.outcome(id);
      assertEquals([outcome.error.kind, outcome.undone ?? []], ["aborted", undone]);
      assertEquals([(await runs.get(id)).status, await runs.cancel(id)], ["cancelled", false]);
    }
    assertEquals(ran.sort(), ["charge", "charge", "refund", "refund"]);
  },

  async "cancel() aborts a phase without an undo, from another process"({ manage, work, open }) {
    const { line, ran } = charged((line, ran) =>
      line.phase("hang", (value, context) => (ran.push("hang"), hang(value, context)))
    );
    work(manage(line));
    const runs = manage(line, open());
    const id = await runs.start({});
    await eventually(() => ran.includes("hang"));
    assert(await runs.cancel(id));
    assertEquals((await runs.outcome(id)).undone, ["charge"]);
  },

  async "cancel() lets a last phase with an undo end, and undoes it"({ manage, work, open }) {
    let signal;
    const held = gate();
    const { line, ran } = charged((line) => line, (_, context) => (signal = context.signal, held));
    work(manage(line));
    const runs = manage(line, open());
    const id = await runs.start({});
    await eventually(() => signal);
    assert(await runs.cancel(id));
    held.open();
    await reaches(runs, id, "cancelled");
    assertEquals([ran, signal.aborted], [["charge", "refund"], false]);
  },

  async "a cancelled run whose undo fails is failed, until retry()"({ manage, work }) {
    let down = true;
    const undo = () => down ? fail("down") : undefined;
    const runs = manage(railway("order").phase("charge", () => {}, { undo }).waitFor("approval"));
    work(runs);
    await reaches(runs, await runs.start({}, { id: "r" }), "waiting");
    await runs.cancel("r");
    await reaches(runs, "r", "failed");
    assertEquals([await runs.cancel("r"), await runs.send("r", "approval", 1)], [false, false]);
    down = false;
    await runs.retry("r");
    await reaches(runs, "r", "cancelled");
  },

  async "stop() lets the phase in flight end, and hands its run back"({ manage, work }) {
    const held = gate();
    const { line, ran } = letters({ a: () => held });
    const runs = manage(line);
    const worker = work(runs);
    await runs.start("", { id: "r" });
    await eventually(() => ran.length);
    const stopped = worker.stop();
    held.open();
    await stopped;
    const { status, phase } = await runs.get("r");
    assertEquals([status, phase, ran], ["queued", "b", ["a"]]);
    work(runs);
    assertEquals([(await runs.outcome("r")).value, ran], ["ab", ["a", "b"]]);
  },

  async "stop() aborts what outlasts its timeout, and a cancel still undoes that"(tools) {
    const { manage, work } = tools;
    const stuck = charged(approval(), hang);
    const runs = manage(stuck.line);
    const worker = work(runs);
    await runs.start({}, { id: "r" });
    await eventually(() => stuck.ran.length);
    await worker.stop({ timeout: 1 });
    await reaches(runs, "r", "queued");
    await runs.cancel("r");
    const { line, ran } = charged(approval());
    work(manage(line));
    await reaches(runs, "r", "cancelled");
    assertEquals(ran, ["charge", "refund"]);
  },

  async "workers of two versions fail nothing side by side"({ manage, work, errors }) {
    const version = (options, ...names) =>
      manage(
        names.reduce((line, name) => line.phase(name, (s) => s + name), railway("v", options)),
      );
    const old = version({ version: 1 }, "a");
    const longer = version({ version: 1 }, "x", "a");
    const next = version(
      { version: 2, migrate: (run) => run.value === "m" ? run : undefined },
      "a",
    );
    const ids = [await longer.start(""), await next.start("")];
    const first = work(old);
    await old.outcome(await old.start(""));
    await first.stop();
    for (const id of ids) assertEquals((await old.get(id)).status, "queued");

    const [kept, migrated] = [await old.start(""), await old.start("m")];
    work(next);
    assertEquals((await next.outcome(migrated)).value, "ma");
    // Its migrate declines `kept` and the first of `ids`.
    await eventually(() => errors.length === 2);
    work(longer);
    const outcomes = await Promise.all([...ids, kept].map((id) => next.outcome(id)));
    assertEquals([outcomes.map(({ value }) => value), errors.length], [["xa", "a", "a"], 2]);
  },

  async "a damaged record is refused and left, and other runs go on"(tools) {
    const { manage, work, exec, table, store, errors } = tools;
    const runs = manage(letters().line);
    await Promise.all(["bad", "good"].map((id) => runs.start("", { id })));
    await exec(`UPDATE ${table} SET record = '{"format":1,' WHERE id = 'bad'`);
    work(runs);
    assertEquals((await runs.outcome("good")).value, "ab");
    assertEquals((await runs.outcome("bad")).error.kind, "bad-checkpoint");
    assertStringIncludes((await runs.get("bad")).report, "damaged");
    assertEquals([await store.load("bad"), errors[0].kind], ['{"format":1,', "bad-checkpoint"]);
  },

  async "a record copied in from another store is taken up"({ manage, work, store, errors }) {
    const { line, ran } = letters();
    const source = memoryStore();
    await line.run("", { store: source, id: "r", until: "a" });
    const runs = manage(line);
    await store.save(await runs.start("", { id: "r" }), "not a record");
    work(runs);
    await reaches(runs, "r", "failed");
    await store.save("r", await source.load("r"));
    assertEquals([(await runs.outcome("r")).value, ran, errors.length], ["ab", ["a", "b"], 1]);
  },

  async "resumeAll() continues halted runs, and leaves the workers' alone"(tools) {
    const { line } = charged((line) => line.waitFor("approval", { when: ({ asks }) => asks }));
    const { store } = tools;
    const runs = tools.manage(line);
    const worker = tools.work(runs);
    await reaches(runs, await runs.start({ asks: true }), "waiting");
    await worker.stop();
    await runs.start({});
    await line.run({}, { store, id: "halted", until: "charge" });
    const outcomes = await line.resumeAll({ store });
    assertEquals([...outcomes].map(([id, { status }]) => [id, status]), [["halted", "completed"]]);
  },

  async "a run whose caller aborts it as it is cancelled is still undone"(tools) {
    const controller = new AbortController();
    const { line, ran } = charged((line) => line, async () => {
      if (controller.signal.aborted) return;
      await runs.cancel("r");
      controller.abort();
      controller.signal.throwIfAborted();
    });
    const runs = tools.manage(line);
    await line.run({}, { store: tools.store, id: "r", signal: controller.signal });
    tools.work(runs);
    await reaches(runs, "r", "cancelled");
    assertEquals(ran, ["charge", "charge", "refund"]);
  },

  async "a value that cannot be stored fails its run, and is no outage"(tools) {
    const { line, ran } = letters({ a: (text) => text === "map" ? new WeakMap() : "poison" });
    const runs = tools.manage(line);
    const ids = [await runs.start("map"), await runs.start("refused")];
    await refusePoison(tools);
    tools.work(runs);
    for (const id of ids) assertEquals((await runs.outcome(id)).error.kind, "store");
    assertEquals(ran, ["a", "a"]);
  },

  async "a migrated value that cannot be stored fails its run, at the old version"(tools) {
    const old = tools.manage(railway("v").phase("a", (text) => `${text}a`));
    const migrate = (run) => ({ ...run, value: new WeakMap() });
    const next = tools.manage(railway("v", { version: 2, migrate }).phase("a", () => {}));
    const id = await old.start("kept ");
    const worker = tools.work(next);
    assertStringIncludes((await next.outcome(id)).error.message, "WeakMap");
    await worker.stop();
    assertEquals([(await old.get(id)).version, await old.retry(id)], [1, true]);
    tools.work(old);
    assertEquals((await old.outcome(id)).value, "kept a");
  },

  async "a damaged message fails its run, which goes on once it is mended"(tools) {
    const runs = tools.manage(charged(approval()).line);
    await runs.send(await runs.start({}, { id: "r" }), "approval", 1);
    await tools.exec(`UPDATE ${tools.table}_messages SET record = '{'`);
    tools.work(runs);
    assertStringIncludes((await runs.outcome("r")).error.message, 'load message "approval"');
    await tools.exec(`UPDATE ${tools.table}_messages SET record = '2'`);
    await runs.retry("r");
    assertEquals([(await runs.outcome("r")).value, tools.errors.length], [{ approval: 2 }, 1]);
  },

  async "outcome() says why the codec refused a record, which is left as it is"(tools) {
    const codec = { encode: (n) => n, decode: (n) => n.no.such.field };
    const runs = tools.manage(railway("coded", { codec }).phase("a", () => {}));
    const record = await tools.store.load(await runs.start(1, { id: "r" }));
    tools.work(runs);
    assertStringIncludes((await runs.outcome("r")).error.message, "the codec cannot decode");
    assertEquals(await tools.store.load("r"), record);
  },

  async "a row whose record has ended takes its status"({ manage, work, store, exec, table }) {
    const { line, ran } = letters();
    await line.run("", { store, id: "r" });
    await exec(`UPDATE ${table} SET status = 'queued', due_at = 0`);
    work(manage(line));
    assertEquals([(await manage(line).outcome("r")).value, ran], ["ab", ["a", "b"]]);
  },

  async "a caller that aborts a run of the workers' hands it back"({ manage, work, store }) {
    const controller = new AbortController();
    const caller = letters({ b: () => (controller.abort(), controller.signal.throwIfAborted()) });
    const runs = manage(letters().line);
    await runs.start("", { id: "r" });
    const { error } = await caller.line.run("", { store, id: "r", signal: controller.signal });
    assertEquals([error.kind, (await runs.get("r")).status], ["aborted", "queued"]);
    work(runs);
    assertEquals((await runs.outcome("r")).value, "ab");
  },

  async "resumeAll() still finds a dead process's run after a call has refused it"(tools) {
    const { store, exec, table } = tools;
    const version = (version) => railway("v", { version }).phase("a", (text) => `${text}a`);
    await tools.manage(version(1)).start("", { id: "r" });
    await exec(`UPDATE ${table} SET status = 'running', leased = 1, holder = 'dead', due_at = 0`);
    assertEquals((await version(2).resumeAll({ store })).get("r").error.kind, "bad-checkpoint");
    assertEquals((await version(1).resumeAll({ store })).get("r").value, "a");
  },

  async "a cancel is kept that comes while a call is refusing the run"({ manage, work, store }) {
    const { line, ran } = charged((line) => line.phase("mail", fail, { undoOnFailure: false }));
    const runs = manage(line);
    await line.run({}, { store, id: "r" });
    const migrate = async () => void await runs.cancel("r");
    await railway("order", { version: 2, migrate }).phase("a", () => {})
      .run({}, { store, id: "r" });
    work(runs);
    await reaches(runs, "r", "cancelled");
    assertEquals(ran, ["charge", "refund"]);
  },

  async "list() pages by id, and prune() takes only old, ended runs"(
    { manage, work, rows, table },
  ) {
    const line = railway("mixed").waitFor("go").phase("a", ({ go }) => go || fail("no"));
    const runs = manage(line);
    work(runs);
    for (const id of ["d", "c", "b", "a"]) await runs.start({}, { id });
    for (const id of ["a", "b", "c"]) await runs.send(id, "go", id !== "b"), await runs.outcome(id);
    const ids = async (options) => (await runs.list(options)).map(({ id }) => id);
    assertEquals([await ids({ limit: 3 }), await ids({ after: "c" })], [["a", "b", "c"], ["d"]]);
    assertEquals(await ids({ status: "completed", after: "a" }), ["c"]);

    assertEquals(await runs.prune({ olderThan: HOUR }), 0);
    assertEquals(await manage(letters().line).prune({ olderThan: 0 }), 0);
    assertEquals([await runs.prune({ olderThan: 0 }), await ids()], [2, ["b", "d"]]);
    assertEquals(await rows(`SELECT id FROM ${table}_messages`), [{ id: "b" }]);
  },
};
