import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "node:test";
import { fail, memoryStore, railway } from "../mod.ts";
import { Row, withClock } from "../testdata/keeper.ts";
import { gate, hang } from "../testdata/support.ts";

const sometimes = (arbitrary) => fc.option(arbitrary, { freq: 2, nil: undefined });
const rarely = (n) => fc.nat(n).map((roll) => roll === 0);
const task = { undo: fc.nat(3).map(Boolean), flaky: rarely(3), undoFails: rarely(7) };
const phase = fc.oneof(
  { weight: 3, arbitrary: fc.record({ ...task, fails: rarely(3), skip: rarely(5) }) },
  {
    weight: 3,
    arbitrary: fc.record({
      ...task,
      ticks: fc.array(fc.nat(12), { maxLength: 5 }),
      concurrency: fc.integer({ min: 1, max: 3 }),
      failing: sometimes(fc.nat(5)),
    }),
  },
  { weight: 1, arbitrary: fc.constantFrom({ sleeps: true }, { waits: true }) },
);
const shapes = fc.array(phase, { minLength: 1, maxLength: 5 });

/** The outside world, which outlives every process. It hears each effect and each undo. */
class World {
  calls = new Map();
  effects = new Set();
  undone = [];
  turnedBack = false;
  problems = [];

  /** A railway in a process that lives until `life.dead`. */
  railway(shape, life, delay) {
    const call = (key) => this.calls.set(key, (this.calls.get(key) ?? 0) + 1).get(key);
    const act = async (spec, { phase: key, attempt }, fails, ticks = 0) => {
      if (life.dead) return hang();
      if (this.turnedBack) this.problems.push(`${key} went forward after an undo`);
      if (fails || (spec.flaky && attempt === 1)) return fail(key);
      call(key);
      if (spec.undo) this.effects.add(key);
      for (let tick = 0; tick < ticks; tick++) await null;
      return key;
    };
    const options = (spec, outputOf) => ({
      retry: { attempts: 2, delay },
      undo: !spec.undo ? undefined : (output, { phase: key }) => {
        if (life.dead) return hang();
        this.turnedBack = true;
        // It fails for good once, and works when the run is resumed.
        if (spec.undoFails && call(`tried ${key}`) <= 2) return fail(key);
        call(key);
        const effect = outputOf(output);
        if (`${effect}/undo` !== key) this.problems.push(`${key} got ${effect}`);
        if (this.effects.delete(effect)) this.undone.push(effect);
      },
    });
    return shape.reduce((track, spec, n) => {
      const name = `p${n}`;
      if (spec.sleeps) return track.sleep(name, delay ?? 0);
      if (spec.waits) return track.waitFor(name);
      if (spec.ticks) {
        const f = (ticks, context) => act(spec, context, context.index === spec.failing, ticks);
        const { concurrency } = spec;
        return track.each(name, () => spec.ticks, f, { ...options(spec, String), concurrency });
      }
      return track.phase(name, async (value, context) => {
        const answer = await act(spec, context, spec.fails);
        return answer === name ? { ...value, [name]: name } : answer;
      }, { ...options(spec, (value) => value[name]), when: () => !spec.skip });
    }, railway("model"));
  }
}

/** What a run of that shape must give, worked out without the engine. */
function expected(shape) {
  const value = {};
  for (const [n, spec] of shape.entries()) {
    if ((spec.fails && !spec.skip) || spec.failing < spec.ticks?.length) {
      return { failsAt: `p${n}` };
    }
    if (spec.waits) value[`p${n}`] = "go";
    else if (spec.ticks) value[`p${n}`] = spec.ticks.map((_, index) => `p${n}/${index}`);
    else if (!spec.sleeps && !spec.skip) value[`p${n}`] = `p${n}`;
  }
  return { value };
}

const waitsOf = (shape) => shape.flatMap((spec, n) => spec.waits ? [`p${n}`] : []);

/** Two ways to keep a run. Each gives a function that runs one process, until it has an outcome. */
const keepers = {
  "a plain store"(shape, world) {
    const store = memoryStore();
    const messages = Object.fromEntries(waitsOf(shape).map((name) => [name, "go"]));
    return (life, beforeWrite) => {
      const save = async (id, text) => (await beforeWrite(), store.save(id, text));
      return world.railway(shape, life).run({}, { store: { ...store, save }, id: "x", messages });
    };
  },

  "a row that parks"(shape, world, clock, row = new Row()) {
    return async (life, beforeWrite) => {
      const track = world.railway(shape, life, 5000);
      row.beforeWrite = () => beforeWrite(row);
      for (let turns = 0; turns < 200; turns++) {
        const turn = await row.turn(track);
        if (turn.type === "ended") return turn.outcome;
        assertEquals(turn.type, "parked");
        if (row.pause.status === "waiting") await row.send(track, row.pause.phase, "go");
        else clock.now = row.pause.wakeAt;
      }
      throw new Error("The run goes round in circles");
    };
  },
};

/** Runs to the end. The process dies at write number `diesAt`, and a wish comes at `cancelsAt`. */
async function live(keep, shape, clock, { diesAt, cancelsAt }) {
  const world = new World();
  const process = keep(shape, world, clock);
  let writes = 0;
  for (let lives = 0; lives < 50; lives++) {
    const [life, death] = [{ dead: false }, gate()];
    const outcome = await Promise.race([
      death.promise,
      process(life, (row) => {
        if (life.dead) return hang();
        if (++writes === cancelsAt) row.cancel();
        if (writes === diesAt) return life.dead = true, death.open(), hang();
      }),
    ]);
    if (outcome && !(outcome.undone && outcome.checkpoint)) return { world, outcome, writes };
  }
  throw new Error("The run never ends");
}

function check(shape, { world, outcome }, { died, cancelled }) {
  const { value, failsAt } = expected(shape);
  assertEquals(world.problems, []);
  const repeated = [...world.calls].filter(([key, n]) => n > 1 && !key.startsWith("tried"));
  const inFlight = died ? Math.max(...shape.map((spec) => spec.concurrency ?? 1)) : 0;
  assert(repeated.length <= inFlight && repeated.every(([, n]) => n === 2), `${repeated}`);
  assert(new Set(repeated.map(([key]) => key.split("/")[0])).size <= 1, `${repeated}`);

  if (outcome.ok) return assertEquals([outcome.value, world.undone], [value, []]);
  assertEquals([...world.effects], [], "an effect is left without its undo");
  assertEquals(outcome.undone ?? [], world.undone);
  const phases = world.undone.map((key) => key.split("/")[0]);
  assertEquals(phases, phases.toSorted().reverse());
  if (cancelled && outcome.error.kind === "aborted") return assert(outcome.undone);
  assertEquals([outcome.phase, outcome.error.split("/")[0]], [failsAt, failsAt]);
}

describe("a random railway of phases, fan-outs, waits and undos", () => {
  const forAll = (numRuns, test) =>
    withClock((clock) =>
      fc.assert(fc.asyncProperty(shapes, (shape) => test(shape, clock)), { seed: 14, numRuns })
    );

  for (const [name, keep] of Object.entries(keepers)) {
    it(`ends right on ${name}, whichever write its process dies at`, () =>
      forAll(60, async (shape, clock) => {
        const whole = await live(keep, shape, clock, {});
        check(shape, whole, {});
        for (let diesAt = 1; diesAt <= whole.writes; diesAt++) {
          check(shape, await live(keep, shape, clock, { diesAt }), { died: true });
        }
      }));
  }

  it("leaves no effect if it is cancelled at any write, though its process dies just then", () =>
    forAll(30, async (shape, clock) => {
      const keep = keepers["a row that parks"];
      const { writes } = await live(keep, shape, clock, {});
      for (let cancelsAt = 1; cancelsAt <= writes; cancelsAt++) {
        for (const diesAt of [undefined, cancelsAt, cancelsAt + 1]) {
          const ended = await live(keep, shape, clock, { cancelsAt, diesAt });
          assert(!ended.outcome.ok);
          check(shape, ended, { died: diesAt !== undefined, cancelled: true });
        }
      }
    }));

  it("ends right when it is resumed after an outage, whichever write fails", () =>
    forAll(30, async (shape) => {
      const messages = Object.fromEntries(waitsOf(shape).map((name) => [name, "go"]));
      for (let failsAt = 1, writes = 1; failsAt <= writes; failsAt++) {
        const [world, kept] = [new World(), memoryStore()];
        const track = world.railway(shape, {});
        writes = 0;
        const save = (id, text) => ++writes === failsAt ? Promise.reject(1) : kept.save(id, text);
        const options = { store: { ...kept, save }, id: "x", messages };
        let outcome = await track.run({}, options);
        while (outcome.checkpoint && (outcome.undone || outcome.error.kind === "store")) {
          outcome = await track.resume(JSON.stringify(outcome.checkpoint), options);
        }
        check(shape, { world, outcome }, { died: true });
      }
    }));

  it("ends right in memory, resumed from the text of each checkpoint", () =>
    forAll(100, async (shape) => {
      const world = new World();
      const track = world.railway(shape, {});
      const messages = Object.fromEntries(waitsOf(shape).map((name) => [name, "go"]));
      let outcome = await track.run({}, { messages });
      while (outcome.undone && outcome.checkpoint) {
        outcome = await track.resume(JSON.stringify(outcome.checkpoint));
      }
      check(shape, { world, outcome }, {});
    }));
});
