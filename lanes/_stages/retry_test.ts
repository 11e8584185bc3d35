import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { err, ok } from "../../result/mod.ts";
import { lane, LaneRegistry, SKIP, subscriber } from "../mod.ts";
import { drain, failOn, never, range } from "../testdata/helpers.ts";
import { onVirtualClock } from "../testdata/virtual_clock.ts";

/** A `process` that throws `item:1`, `item:2` and so on, until it has failed that often. */
function flaky(failures) {
  const tries = new Map();
  return (item) => {
    const attempt = (tries.get(`${item}`) ?? 0) + 1;
    tries.set(`${item}`, attempt);
    if (attempt <= failures(item)) throw `${item}:${attempt}`;
    return item;
  };
}

describe("retry", () => {
  it("tries again after a throw, a timeout and an Err, and keeps each in the history", () =>
    onVirtualClock(async (clock) => {
      const signals = [];
      const tries = [
        () => failOn(1, "thrown")(1),
        never,
        () => err("declined").context("paying"),
        () => Promise.reject("rejected"),
      ];
      const process = (_, { signal }) => tries[signals.push(signal) - 1]();
      const options = { retry: { attempts: 4 }, timeout: 10, unwrapResults: true };
      const events = [];
      const run = lane({ name: "a", ...options, terminateOnError: false, process })
        .run([7], { onEvent: ({ type }) => events.push(type) });
      assertEquals(await run.toArray(), []);
      const [{ item, cause, history }] = run.errors;
      assertEquals([item, cause, history.length], [7, "rejected", 5]);
      assertEquals([history[2], history[3].name, history[4]], [
        "declined",
        "TimeoutError",
        "thrown",
      ]);
      assertEquals(signals.map(({ aborted }) => aborted), [false, true, false, false]);
      assertEquals(run.stats.a, { in: 1, out: 0, failed: 1 });
      assertEquals([events, clock.now], [["start", "item", "error", "end"], 60]);
    }));

  it("keeps an item's place in the order, and a batch whole", () =>
    onVirtualClock(async () => {
      const retry = { attempts: 3, delay: 10 };
      for (const concurrency of [1, 3]) {
        const run = lane({ retry, concurrency, process: flaky((n) => 2 - n % 3) }).run(range(7));
        assertEquals([await run.toArray(), run.errors], [range(7), []]);
      }
      const batches = lane({ retry, batch: 2, process: flaky(() => 2) }).run(range(3));
      assertEquals(await batches.toArray(), [[0, 1], [2]]);
    }));

  it("asks retryIf and delay about each failure but the last", () =>
    onVirtualClock(async (clock) => {
      const asked = [];
      const retry = {
        attempts: 3,
        retryIf: (...args) => Promise.resolve(asked.push(["if", ...args]) > 0),
        delay: (attempt, error) => (asked.push(["delay", attempt, error]), attempt === 1 ? -5 : 30),
      };
      const { error } = await drain(lane({ retry, process: flaky(() => 9) }).run(["a"]));
      assertEquals(asked, [["if", "a:1", 1], ["delay", 1, "a:1"], ["if", "a:2", 2], [
        "delay",
        2,
        "a:2",
      ]]);
      assertEquals([error.history, clock.now], [["a:3", "a:2", "a:1"], 30]);
    }));

  it("ends where retryIf declines, and keeps the tries if an option is at fault", async () => {
    const historyWith = async (options) => {
      const retry = { attempts: Infinity, ...options };
      const { error } = await drain(lane({ retry, process: flaky(() => 9) }).run(["a"]));
      return error.history.map(String);
    };
    assertEquals(await historyWith({ retryIf: (_, attempt) => attempt < 2 }), ["a:2", "a:1"]);
    assertEquals(await historyWith({ retryIf: () => Promise.resolve(false) }), ["a:1"]);
    assertEquals(await historyWith({ retryIf: () => Promise.reject("bug") }), ["bug", "a:1"]);
    assertEquals(await historyWith({ retryIf: failOn("a:1", "bug") }), ["bug", "a:1"]);
    assertEquals(await historyWith({ delay: () => NaN }), [
      "RangeError: Cannot wait: retry.delay must be a finite number, got NaN",
      "a:1",
    ]);
  });

  it("tries a generator again only until it has given an output", async () => {
    for (const concurrency of [1, 2]) {
      let tries = 0, closed = 0;
      const process = async function* () {
        try {
          yield SKIP;
          if (++tries === 1) throw "early";
          yield tries === 2 ? err("an Err") : ok("given");
          throw "late";
        } finally {
          closed++;
        }
      };
      const options = { retry: { attempts: 9 }, unwrapResults: true, concurrency };
      const { items, error } = await drain(lane({ ...options, process }).run());
      assertEquals([items, error.history, closed], [["given"], ["late", "an Err", "early"], 3]);
    }
  });

  it("opens a subscriber's source again", async () => {
    const payloads = flaky(() => 1);
    assertEquals(await subscriber({ retry: { attempts: 2 }, payloads }).run(["ab"]).toArray(), [
      "a",
      "b",
    ]);
  });

  it("keeps the tries of a goto in the history of the failure", async () => {
    const target = lane({ name: "target", process: flaky(() => 9) });
    const caller = lane({ retry: { attempts: 2 }, process: (n, { goto }) => goto(target, n) });
    const { error } = await drain(caller.run(["a"]));
    assertEquals([error.lane, error.history], ["target", ["a:2", "a:1"]]);
  });

  it("counts an item whose goto is tried again as one failure at most", async () => {
    const target = lane({ process: flaky((n) => n) });
    const registry = new LaneRegistry();
    const run = lane({
      retry: { attempts: 3 },
      terminateOnError: false,
      process: (n, { goto }) => goto(target, n),
    }).run([2, 9], { registry });
    assertEquals(await run.toArray(), [2]);
    assertEquals(run.errors.map(({ history }) => history), [["9:3", "9:2", "9:1"]]);
    assertEquals(registry.errors, run.errors);
  });

  it("gives each try the whole batch, whatever the last took out of it", async () => {
    const seen = [];
    const process = (rows) => Promise.reject(seen.push(rows.splice(0)));
    const { error } = await drain(lane({ batch: 2, retry: { attempts: 2 }, process }).run([1, 2]));
    assertEquals([seen, error.item], [[[1, 2], [1, 2]], [1, 2]]);
  });

  it("works under for...of until it has to wait", () => {
    const run = (retry) => [...lane({ name: "a", retry, process: flaky(() => 200) }).run([1])];
    assertEquals(run({ attempts: 201, delay: () => -1 }), [1]);
    assertThrows(() => run({ attempts: 2, delay: 1 }), TypeError, 'lane "a" is async');
    assertThrows(
      () => run({ attempts: 2, retryIf: () => Promise.reject() }),
      TypeError,
      "is async",
    );
  });

  it("is ended by an abort, during a delay or endless tries, and leaves no timer", async () => {
    for (const [delay, expected] of [[1000, 1], [undefined, 100]]) {
      await onVirtualClock(async () => {
        const controller = new AbortController();
        setTimeout(() => controller.abort("enough"));
        let tries = 0;
        const stubborn = lane({
          retry: { attempts: Infinity, delay },
          process: () => Promise.reject(++tries),
        });
        const run = stubborn.run([1], { signal: controller.signal });
        assertEquals([(await drain(run)).error, tries, run.errors], ["enough", expected, []]);
      });
    }
  });

  it("refuses bad options by name and value", () => {
    const cases = [
      [3, TypeError, "retry must be an object such as { attempts: 3 }, got 3"],
      [
        {},
        TypeError,
        "retry.attempts must be an integer of at least 1, or Infinity, got undefined",
      ],
      [{ attempts: 0 }, RangeError, "retry.attempts must be"],
      [{ attempts: 2, delay: -1 }, RangeError, "retry.delay must be"],
      [{ attempts: 2, retryIf: true }, TypeError, "retry.retryIf must be a function, got true"],
      [{ attempts: 2, wait: 5 }, TypeError, 'no option is named "wait"'],
    ];
    for (const [retry, type, text] of cases) assertThrows(() => lane({ retry }), type, text);
  });
});
