import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { fail, railway, RailwayError } from "../../../railway/mod.ts";
import { isSqlite } from "./drivers.ts";
import { eventually, gate, hang, reaches } from "./support.ts";

const AWKWARD = [
  ...["", '""', '"', '"a"', "a", "A", "a ", "\0", "a\0b", "a\0c", "\\u0000", "\ud800", "\ud801"],
  ...["\ufeffa", "é", "e\u0301", "🚂", "1", "1.0", "null", "'; DROP TABLE runs; --", "$1", ":id"],
  ...["x".repeat(400), "x".repeat(401), `${"x".repeat(9000)}\ud800`, `${"x".repeat(9000)}\ud801`],
  Array.from({ length: 400 }, (_, i) => String.fromCharCode(0x4e00 + i * 37)).join(""),
];

/** Phases a and b add their names to the value, and to `ran`. `does` can replace one. */
export function letters(does = {}) {
  const ran = [];
  const phase = (name) => async (text, context) => {
    ran.push(name);
    return await does[name]?.(text, context) ?? text + name;
  };
  return { ran, line: railway("letters").phase("a", phase("a")).phase("b", phase("b")) };
}

/** Makes the database refuse every record that holds "poison". */
export function refusePoison({ driver, table, exec }) {
  if (!isSqlite(driver)) return exec(`ALTER TABLE ${table} ADD CHECK (record NOT LIKE '%poison%')`);
  return exec(`CREATE TRIGGER no_poison BEFORE UPDATE ON ${table} WHEN new.record LIKE '%poison%'
    BEGIN SELECT RAISE(ABORT, 'check constraint'); END`);
}

/** What every SQL store does, on every driver. A second store stands in for a second process. */
export const storeContract = {
  async "saves, loads, lists and deletes under any id, with any text"({ store }) {
    assertEquals([await store.load("a"), await store.list()], [undefined, []]);
    await Promise.all(AWKWARD.map((id) => store.save(id, "old")));
    await Promise.all(AWKWARD.map((id) => store.save(id, id)));
    assertEquals(await Promise.all(AWKWARD.map((id) => store.load(id))), AWKWARD);
    assertEquals((await store.list()).sort(), AWKWARD.toSorted());
    await Promise.all([...AWKWARD.slice(1), "unknown"].map((id) => store.delete(id)));
    assertEquals(await store.list(), [""]);
  },

  async "runs an id once, and keeps its value whole"({ store, open }) {
    const { line, ran } = letters();
    for (const on of [store, open()]) {
      const outcome = await line.run("\0\ud800", { store: on, id: "a\0" });
      assertEquals(outcome.value, "\0\ud800ab");
    }
    assertEquals(ran, ["a", "b"]);
  },

  async "continues a failed run at its phase, and shows it in columns"({ store, rows, table }) {
    let down = true;
    const { line, ran } = letters({ b: () => down ? fail("down") : undefined });
    const columns = () => rows(`SELECT id, railway, status, phase FROM ${table}`);
    assertEquals((await line.run("", { store, id: "r" })).error, "down");
    assertEquals(await columns(), [{ id: "r", railway: "letters", status: "failed", phase: "b" }]);
    down = false;
    assertEquals((await line.run("", { store, id: "r" })).value, "ab");
    assertEquals([ran, (await columns())[0].status], [["a", "b", "b"], "completed"]);
  },

  async "gives callers that start at once the first one's outcome"({ open }) {
    const { line, ran } = letters();
    const calls = Array.from({ length: 5 }, () => line.run("", { store: open(), id: "r" }));
    assertEquals((await Promise.all(calls)).map(({ value }) => value), Array(5).fill("ab"));
    assertEquals(ran, ["a", "b"]);
  },

  async "gives a second caller the first one's failure, and runs nothing for it"({ store, open }) {
    const held = gate();
    const { line, ran } = letters({ a: () => held.then(() => fail("no")) });
    const first = line.run("", { store, id: "r" });
    await eventually(() => ran.length);
    const other = open();
    const second = line.run("", { store: other, id: "r" });
    await other.load("r");
    await other.load("r");
    held.open();
    const outcomes = await Promise.all([first, second]);
    assertEquals([outcomes.map(({ error }) => error), ran], [["no", "no"], ["a"]]);
    assertEquals(outcomes[1].checkpoint.phase, "a");
  },

  async "lets a second caller go on where the first one's signal halted"({ store, open }) {
    const controller = new AbortController();
    const first = letters({ b: hang });
    const halted = first.line.run("", { store, id: "r", signal: controller.signal });
    await eventually(() => first.ran.length === 2);
    const { line, ran } = letters();
    const second = line.run("", { store: open(), id: "r" });
    controller.abort();
    assertEquals([(await halted).error.kind, (await second).value, ran], ["aborted", "ab", ["b"]]);
  },

  async "aborts a holder whose run was taken, and lets it write nothing"({ store, exec, table }) {
    const { line, ran } = letters({ a: (text, context) => hang(text, context).catch(() => {}) });
    const running = line.run("", { store, id: "r" });
    await eventually(() => ran.length);
    const before = await store.load("r");
    await exec(`UPDATE ${table} SET holder = 'another'`);
    assertStringIncludes((await running).report(), 'Cannot keep the lease of run "r"');
    assertEquals([ran, await store.load("r")], [["a"], before]);
  },

  async "fences the save of a holder that has not noticed yet"({ store, exec, table }) {
    const { line, ran } = letters({
      a: async () => await exec(`UPDATE ${table} SET holder = 'another'`),
    });
    assertEquals((await line.run("", { store, id: "r" })).ok, false);
    assertEquals([ran, JSON.parse(await store.load("r")).phase], [["a"], "a"]);
  },

  async "renews at once a lease that an outage has let run out"({ open, exec, rows, table }) {
    const { line } = letters({
      async a() {
        await exec(`UPDATE ${table} SET due_at = 0`);
        await eventually(async () => (await rows(`SELECT id FROM ${table} WHERE due_at > 0`))[0]);
      },
    });
    assertEquals((await line.run("", { store: open({ lease: 3_600_000 }), id: "r" })).value, "ab");
  },

  async "ends a call that is waiting when it is closed"({ open, manage }) {
    const store = open({ lease: 3_600_000 });
    const line = railway("ask").waitFor("answer");
    const waiting = line.run({}, { store, id: "r" });
    await reaches(manage(line), "r", "waiting");
    await store.close();
    assertStringIncludes((await waiting).error.message, "the store is closed");
  },

  async "refuses a plain save over a run that is held"({ store }) {
    const { line } = letters({
      a: async () => void await assertRejects(() => store.save("r", "x"), RailwayError, "running"),
    });
    assertEquals((await line.run("", { store, id: "r" })).value, "ab");
  },

  async "fails only the save that the database refuses"(place) {
    const { store } = place;
    await store.list();
    await refusePoison(place);
    const { line } = letters({ a: (text) => text === "2" ? "poison" : text });
    const outcomes = await Promise.all(["1", "2", "3"].map((id) => line.run(id, { store, id })));
    assertEquals(outcomes.map(({ value, error }) => value ?? error.kind), ["1b", "store", "3b"]);
  },

  async "refuses another railway's id and a damaged record, and leaves them"({ store }) {
    const { line, ran } = letters();
    await railway("other").phase("a", () => fail("no")).run("", { store, id: "theirs" });
    await store.save("damaged", '{"format":1,"rail');
    for (const id of ["theirs", "damaged"]) {
      const before = await store.load(id);
      assertEquals((await line.run("", { store, id })).error.kind, "bad-checkpoint");
      assertEquals(await store.load(id), before);
    }
    assertEquals(ran, []);
  },

  async "refuses tables of a newer schema, and changes nothing"(
    { store, open, exec, rows, table },
  ) {
    await store.save("r", "kept");
    await exec(`UPDATE ${table}_schema SET version = 2`);
    const { error } = await letters().line.run("", { store: open(), id: "new" });
    assertEquals(error.kind, "store");
    assertStringIncludes(error.message, "has the newer schema version 2, and this release reads 1");
    assertEquals(await rows(`SELECT record FROM ${table}`), [{ record: "kept" }]);
  },

  async "refuses a table that is the user's own"({ store, exec, rows, table }) {
    await exec(`CREATE TABLE ${table} (id text)`);
    await assertRejects(() => store.save("r", "x"), RailwayError, "exists and is not a store's");
    assertEquals(await rows(`SELECT * FROM ${table}`), []);
  },

  async "saves each item of a fan-out as a row, and drops them at its end"(place) {
    const { store, rows, table } = place;
    const controller = new AbortController();
    const [ran, counts] = [[], []];
    const line = railway("fan").each("twice", ({ list }) => list, async (n) => {
      ran.push(n);
      counts.push((await rows(`SELECT seq FROM ${table}_items`)).length);
      if (ran.length === 3) throw (controller.abort(), controller.signal.reason);
      return `${n}\n\0`;
    });
    await line.run({ list: [1, 2, 3, 4] }, { store, id: "r", signal: controller.signal });
    const { value } = await line.run(undefined, { store, id: "r" });
    assertEquals(value.twice, ["1\n\0", "2\n\0", "3\n\0", "4\n\0"]);
    assertEquals([ran, counts.slice(0, 3)], [[1, 2, 3, 3, 4], [0, 1, 2]]);
    assertEquals(await rows(`SELECT seq FROM ${table}_items`), []);
  },

  async "serves a runner: start, park, message, outcome, list and prune"({ manage, work, open }) {
    const line = railway("ask").waitFor("answer").sleep("rest", 1).phase("end", (v) => v.answer);
    const [runs, elsewhere] = [manage(line), manage(line, open())];
    work(runs);
    const id = await elsewhere.start({}, { id: "a\0" });
    await eventually(async () => (await runs.list({ status: "waiting" })).length);
    assert(await elsewhere.send(id, "answer", "\0\ud800"));
    assertEquals((await elsewhere.outcome(id)).value, "\0\ud800");
    assertEquals((await runs.list()).map((run) => [run.id, run.status]), [["a\0", "completed"]]);
    assertEquals(await runs.prune({ olderThan: 0 }), 1);
  },

  async "leaves the user's client open when it is closed"({ store, rows, table }) {
    const saving = store.save("r", "x");
    await store.load("r");
    await Promise.all([saving, store.close()]);
    await assertRejects(() => store.load("r"), RailwayError, "the store is closed");
    assertEquals(await rows(`SELECT id FROM ${table}`), [{ id: "r" }]);
  },
};
