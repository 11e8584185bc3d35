import { assert, assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { computed, createSSRApp, h, reactive, readonly, ref, toDisplayString, watch } from "vue";
import { renderToString } from "vue/server-renderer";
import * as std from "../../mod.ts";
import * as rustic from "../../rustic/mod.ts";

const { err, FTuple, lane, Log, Monoid, Nada, none, ok, railway, some, Tuple } = std;
const {
  AsyncLazy,
  AsyncOnce,
  Box,
  Bytes,
  Cell,
  HashMap,
  Iter,
  Lazy,
  Once,
  RefCell,
  Vec,
} = rustic;

const holders = [
  (value) => ref(value).value,
  (value) => reactive({ value }).value,
];

class Path extends FTuple {
  #separator = "/";
  render() {
    return this.toArray().join(this.#separator);
  }
}
class User extends std.IsSome {}
class Parsed extends std.IsOk {}
class Refused extends std.IsErr {}
class Gone extends std.namedError("Gone") {}

const increment = (n) => n + 1;
const counting = () => railway("count").phase("increment", increment);
const failing = () => railway("fail").phase("refuse", () => err("no"));
const incrementing = () => lane({ name: "increment", process: increment });
const mod7 = std.field({
  add: (a, b) => a + b,
  zero: 0,
  negate: (a) => 7 - a,
  mul: (a, b) => a * b,
  one: 1,
  invert: (a) => a ** 5,
  narrow: (n) => n % 7,
});

// How to make each value, what to do with it, and the answer.
const samples = {
  Some: [() => some(1), (v) => v.map(increment).unwrap(), 2],
  None: [none, (v) => v.or(some(2)).unwrap(), 2],
  IsSome: [() => new User(), (v) => std.Option.from(v).some, true],
  Ok: [() => ok(1), (v) => v.map(increment).unwrap(), 2],
  Err: [() => err("no").context("Saving"), (v) => [...v.history], [
    "Saving",
    "no",
  ]],
  IsOk: [() => new Parsed(), (v) => std.Result.from(v).ok, true],
  IsErr: [() => new Refused(), (v) => std.Result.from(v).ok, false],
  AsyncResult: [() => ok(1).toAsync(), (v) => v.map(increment).unwrap(), 2],
  ErrorDetail: [
    () => new std.NotFoundError("No user"),
    (v) => std.statusCode(err(v)),
    404,
  ],
  SuccessDetail: [
    () => new std.CreatedDetail(),
    (v) => std.statusCode(ok(1).withDetail(v)),
    201,
  ],
  namedError: [
    () => new Gone(),
    (v) => err(v).recover("Gone", () => ok(1)).unwrap(),
    1,
  ],
  Railway: [
    counting,
    async (v) => (await v.phase("again", increment).run(1)).value,
    3,
  ],
  "a completed Outcome": [
    () => counting().runSync(1),
    (v) => std.Result.from(v).unwrap(),
    2,
  ],
  "a failed Outcome": [
    () => failing().runSync(1),
    (v) => [v.phase, v.report().includes("no")],
    [
      "refuse",
      true,
    ],
  ],
  stop: [
    () => std.stop(5),
    (v) => railway("stop").phase("a", () => v).runSync(1).value,
    5,
  ],
  fail: [
    () => std.fail("no"),
    (v) => railway("fail").phase("a", () => v).runSync(1).error,
    "no",
  ],
  memoryStore: [
    std.memoryStore,
    async (store) => (await counting().run(1, { store, id: "a" })).value,
    2,
  ],
  Lane: [incrementing, (v) => [...v.pipe(lane(increment)).run([1])], [3]],
  "a piped Lane": [incrementing, (v) => [...lane(increment).pipe(v).run([1])], [
    3,
  ]],
  subscriber: [
    () => std.subscriber({ payloads: () => [1] }),
    (v) => v.run().toArray(),
    [1],
  ],
  Run: [() => incrementing().run([1]), (v) => [[...v], v.stats.increment.out], [
    [2],
    1,
  ]],
  LaneRegistry: [
    () =>
      new std.LaneRegistry([
        std.primaryLane({ name: "one", process: () => 1 }),
      ]),
    (v) => [...v.start("one")],
    [1],
  ],
  merge: [() => std.merge([1], [2]), (v) => incrementing().run(v).toArray(), [
    2,
    3,
  ]],
  rateLimiter: [
    () => std.rateLimiter({ limit: 9, per: 1 }),
    (rateLimit) => lane({ process: increment, rateLimit }).run([1]).toArray(),
    [2],
  ],
  FTuple: [() => FTuple.of(1, 2), (v) => [...v.append(3).rest().concat(v)], [
    2,
    3,
    1,
    2,
  ]],
  "a subclass of FTuple": [
    () => Path.of("a"),
    (v) => v.append("b").render(),
    "a/b",
  ],
  "FTuple.key": [() => FTuple.key(1, 2), (v) => v === FTuple.key(1, 2), true],
  "Tuple.allOk": [
    () => Tuple.allOk([ok(1)]),
    (v) => [...std.Result.from(v).unwrap()],
    [1],
  ],
  "Tuple.mutableRefs": [
    () => Tuple.mutableRefs([1]),
    ([first]) => ++first.value,
    2,
  ],
  NoValue: [() => std.NoValue, std.isNoValue, true],
  Nada: [() => Nada, (v) => std.isNada(v.name.trim()), true],
  Monoid: [
    () => Monoid.record(Monoid.sum),
    (v) => std.fold(v, [{ a: 1 }, { a: 2 }]),
    { a: 3 },
  ],
  "an algebra": [() => mod7, (v) => std.fold(v.additive, [v(3), v(5)]).rep, 1],
  "an element": [() => mod7(3), (v) => v.invert().mul(v) === mod7.one, true],
  Log: [() => Log.info("a"), (v) => std.trail(1, v).logs[0].message, "a"],
  Trail: [
    () => std.trail(1, Log.info("a")),
    (v) => String(v.map(increment)),
    'Trail(2, info: "a")',
  ],
  Vec: [
    () => Vec.from([1]),
    (v) => (v.push(2), v.push(3), [v.capacity, ...v.iter()]),
    [
      4,
      1,
      2,
      3,
    ],
  ],
  HashMap: [
    () => HashMap.from([["a", 1]]),
    (v) => (v.insert("b", 2), v.values().sum()),
    3,
  ],
  Iter: [() => Iter.once(1).chain([2]), (v) => v.chain([3]).collect(), [
    1,
    2,
    3,
  ]],
  Bytes: [
    () => Bytes.from("ab"),
    (v) => (v.putStr("c"), `${v.splitOff(1).toStr()} ${v.toStr()}`),
    "bc a",
  ],
  Cell: [() => new Cell(1), (v) => v.update(increment), 2],
  RefCell: [
    () => new RefCell(1),
    (v) => [++v.borrowMut().value, v.tryBorrow().ok],
    [2, false],
  ],
  BorrowGuard: [() => new RefCell(1).borrowMut(), (v) => ++v.value, 2],
  Lazy: [() => new Lazy(() => 1), (v) => [v.get(), v.isInitialized()], [
    1,
    true,
  ]],
  AsyncLazy: [
    () => new AsyncLazy(() => 1),
    async (v) => [await v.get(), v.isInitialized()],
    [
      1,
      true,
    ],
  ],
  Once: [() => new Once(), (v) => [v.getOrInit(() => 1), v.set(2).ok], [
    1,
    false,
  ]],
  AsyncOnce: [
    () => new AsyncOnce(),
    async (v) => [await v.getOrInit(() => 1), v.isSet()],
    [
      1,
      true,
    ],
  ],
  Box: [
    () => new Box(1, 10, { now: () => 0 }),
    (v) => [v.get().unwrap(), v.remaining()],
    [1, 10],
  ],
  MaybeUninit: [
    () => rustic.MaybeUninit.uninit(),
    (v) => (v.write(1), v.assumeInit()),
    1,
  ],
};

/** The names of a value's own and inherited members. */
function membersOf(value) {
  const names = [];
  for (
    let link = value;
    link && link !== Object.prototype && link !== Function.prototype;
    link = Object.getPrototypeOf(link)
  ) {
    names.push(...Reflect.ownKeys(link));
  }
  return names.filter((name) => name !== "constructor");
}

/** What reading a member, and calling it if it is a method, throws or rejects with. */
async function complaint(value, name) {
  try {
    const member = value[name];
    // A `then` that is given a callback settles; anything else is awaited for its rejection.
    if (typeof member === "function") {
      await Reflect.apply(member, value, [() => 1]);
    }
    return "";
  } catch (error) {
    return String(error?.message);
  }
}

describe("inside Vue's ref and reactive", () => {
  for (const [name, [make, use, expected]] of Object.entries(samples)) {
    it(`${name} works`, async () => {
      for (const hold of [(value) => value, ...holders]) {
        assertEquals(await use(hold(make())), expected);
      }
    });

    it(`no member of ${name} meets a private field or a wrong receiver`, async () => {
      for (const member of membersOf(make())) {
        const message = await complaint(ref(make()).value, member);
        assert(
          !/private|receiver|proxy/i.test(message),
          `${String(member)}: ${message}`,
        );
      }
    });
  }

  it("every export can be held, and watched deeply", () => {
    for (const [name, value] of Object.entries({ ...std, ...rustic })) {
      const state = reactive({ value });
      watch(state, () => {}, { deep: true })();
      assert(state.value === value && ref(value).value === value, name);
    }
  });

  it("every exported error class gives errors that keep their class and text", () => {
    const classes = Object.values({ ...std, ...rustic })
      .filter((value) => typeof value === "function" && value.prototype instanceof Error);
    assert(classes.length > 10);
    for (const Class of classes) {
      const error = Reflect.construct(Error, ["Lost"], Class);
      for (const hold of holders) assert(hold(error) === error, Class.name);
    }
  });
});

describe("Vue", () => {
  // How to make each value, how to read and change it, and what is read before and after.
  const changes = {
    "Vec.push": [() => new Vec(), (v) => v.length, (v) => v.push(1), [0, 1]],
    "Vec.reserve": [() => new Vec(), (v) => v.capacity, (v) => v.reserve(3), [
      0,
      3,
    ]],
    "Vec.retain": [
      () => Vec.from([1, 2]),
      (v) => v.iter().sum(),
      (v) => v.retain((n) => n > 1),
      [
        3,
        2,
      ],
    ],
    HashMap: [() => new HashMap(), (v) => v.size, (v) => v.insert(1, 1), [
      0,
      1,
    ]],
    Bytes: [() => Bytes.from("a"), (v) => v.toStr(), (v) => v.putStr("b"), [
      "a",
      "ab",
    ]],
    Cell: [() => new Cell(1), (v) => v.get(), (v) => v.set(2), [1, 2]],
    RefCell: [
      () => new RefCell(1),
      (v) => v.get(),
      (v) => v.update(increment),
      [1, 2],
    ],
    Once: [() => new Once(), (v) => v.isSet(), (v) => v.set(1), [false, true]],
    Lazy: [() => new Lazy(() => 1), (v) => v.isInitialized(), (v) => v.get(), [
      false,
      true,
    ]],
  };
  for (
    const [name, [make, read, change, expected]] of Object.entries(changes)
  ) {
    it(`sees a change to ${name}`, () => {
      const state = ref(make());
      const seen = computed(() => read(state.value));
      const before = seen.value;
      change(state.value);
      assertEquals([before, seen.value], expected);
    });
  }

  it("reads the collections through readonly", () => {
    const { vec, bytes, iter } = readonly({
      vec: Vec.from([1]),
      bytes: Bytes.from("a"),
      iter: Iter.once(1).chain([2]),
    });
    assertEquals([vec.capacity, bytes.toStr(), iter.chain([3]).sum()], [
      1,
      "a",
      6,
    ]);
  });

  it("renders them", async () => {
    const state = reactive([FTuple.of(1), Vec.from([2]), some(3), Nada]);
    const app = createSSRApp(() => h("p", state.map(toDisplayString).join(" ")));
    assertEquals(
      await renderToString(app),
      "<p>FTuple(1) Vec(2) Some(3) Nada</p>",
    );
  });
});
