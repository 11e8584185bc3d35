import { assertEquals, assertInstanceOf, assertMatch } from "@std/assert";
import { describe, it } from "node:test";
import {
  checkLaws,
  err,
  fold,
  foldAsync,
  foldMap,
  FTuple,
  IsErr,
  IsOk,
  IsSome,
  lane,
  LaneRegistry,
  merge,
  Monoid,
  none,
  ok,
  Option,
  railway,
  Result,
  some,
  subscriber,
  Tuple,
} from "../mod.ts";
import { Bytes, HashMap, Iter, Vec } from "../rustic/mod.ts";

const user = new class User extends IsSome {}();
const parsed = new class Parsed extends IsOk {}();

/** Options and Results of every kind, each with the items that it stands for. */
function holders(item) {
  const outcome = (result) => railway("one").phase("give", () => result).runSync(0);
  return [
    [some(item), [item]],
    [none(), []],
    [ok(item), [item]],
    [err("no"), []],
    [outcome(ok(item)), [item]],
    [outcome(err("no")), []],
    [Tuple.allOk([err("no")]), []],
    [user, [user]],
    [parsed, [parsed]],
    [new class Refused extends IsErr {}(), []],
  ];
}

const same = (item) => item;
const list = (item) => [item];
const others = FTuple.of(1, user, parsed);

// Each gives plain data, so that its answer for a holder can be held against that for an array.
const readers = {
  "FTuple.from": (items) => [...FTuple.from(items)],
  "new FTuple": (items) => [...new FTuple(items)],
  "FTuple.concat": (items) => [...FTuple.of(0).concat(items)],
  "FTuple.union": (items) => [...FTuple.of(0).union(items)],
  "FTuple.intersect": (items) => [...others.intersect(items)],
  "FTuple.diff": (items) => [...others.diff(items)],
  "FTuple.bind": (items) => [...FTuple.of(0, 0).bind(() => items)],
  "FTuple.bind in rounds": (
    items,
  ) => [...FTuple.of(0, 0).bind(() => items, { merge: "merge" })],
  "Iter.from": (items) => Iter.from(items).collect(),
  "Iter.chain": (items) => Iter.once(0).chain(items).collect(),
  "Iter.zip": (items) => Iter.range(2).zip(items).collect(),
  "Iter.flatMap": (items) => Iter.range(2).flatMap(() => items).collect(),
  "Vec.from": (items) => Vec.from(items).toArray(),
  "Vec.extend": (items, vec = new Vec()) => (vec.extend(items), vec.toArray()),
  "HashMap.getMany": (items) => HashMap.from([[1, "one"]]).getMany(items).map(String),
};

// These may also refuse. The second entry is an item that suits the function.
const choosers = {
  "Bytes.from": [(items) => [...Bytes.from(items)], 1],
  "HashMap.from": [(items) => [...HashMap.from(items)], [1, 2]],
  "Tuple.concatMany": [(items) => Tuple.concatMany([items]), 1],
  fold: [(items) => fold(Monoid.sum, items), 1],
  foldMap: [(items) => foldMap(Monoid.array(), items, list), 1],
  foldAsync: [(items) => foldAsync(Monoid.sum, items), 1],
  "Monoid.array": [(items) => fold(Monoid.array(), [items]), 1],
  "Monoid.set": [(items) => [...fold(Monoid.set(), [items])], 1],
  "Monoid.map": [(items) => [...fold(Monoid.map(Monoid.sum), [items])], [1, 2]],
  checkLaws: [(items) => checkLaws({ empty: 0, combine: () => 0 }, items), 1],
  "Option.find": [(items) => Option.find(items, () => true).toArray(), 1],
  "Option.all": [(items) => Option.all(items).toArray(), some(1)],
  "Option.values": [Option.values, some(1)],
  "Option.firstSome": [(items) => Option.firstSome(items).toArray(), some(1)],
  "Result.all": [(items) => Result.all(items).toPair(), ok(1)],
  "Result.any": [(items) => Result.any(items).toPair(), ok(1)],
  "Result.collect": [(items) => Result.collect(items).toPair(), ok(1)],
  "Result.partition": [Result.partition, ok(1)],
  "Result.traverse": [(items) => Result.traverse(items, ok).toPair(), 1],
  "Result.allAsync": [(items) => Result.allAsync(items).toPair(), ok(1)],
  "Result.collectAsync": [
    (items) => Result.collectAsync(items).toPair(),
    ok(1),
  ],
  "Result.traverseAsync": [
    (items) => Result.traverseAsync(items, ok).toPair(),
    1,
  ],
  "Lane.run": [(items) => [...lane(list).run(items)], 1],
  "Lane.run, read with await": [(items) => lane(list).run(items).toArray(), 1],
  subscriber: [
    (items) => subscriber({ payloads: () => items }).pipe(lane(list)).run().toArray(),
    1,
  ],
  merge: [(items) => lane(list).run(merge([0], items)).toArray(), 1],
  "new LaneRegistry": [
    (items) => new LaneRegistry(items).describe(),
    lane({ name: "a", process: same }),
  ],
};

/** A refusal is a TypeError in the library's words, thrown as it is or as a cause. */
function assertRefusal(error, holder) {
  const cause = error instanceof TypeError ? error : error?.cause;
  assertInstanceOf(cause, TypeError, `${holder}: ${error}`);
  assertMatch(cause.message, /must .*, got |^Cannot (?!read prop).*: /);
}

describe("given an Option or a Result for an iterable", () => {
  for (const [name, read] of Object.entries(readers)) {
    it(`${name} reads its value or nothing`, () => {
      for (const [holder, items] of holders(1)) {
        assertEquals(read(holder), read(items));
      }
    });
  }

  for (const [name, [use, item]] of Object.entries(choosers)) {
    it(`${name} reads its value or nothing, or refuses it`, async () => {
      for (const [holder, items] of holders(item)) {
        const [given] = await Promise.allSettled([
          (async () => await use(holder))(),
        ]);
        if (given.status === "rejected") assertRefusal(given.reason, holder);
        else assertEquals(given.value, await use(items), `${holder}`);
      }
    });
  }
});

describe("given an AsyncResult for an async iterable", () => {
  for (
    const name of [
      "foldAsync",
      "Result.traverseAsync",
      "Lane.run, read with await",
      "subscriber",
      "merge",
    ]
  ) {
    it(`${name} reads its value or nothing, or refuses it`, async () => {
      const [use] = choosers[name];
      for (const [result, items] of [[ok(1), [1]], [err("no"), []]]) {
        const [given] = await Promise.allSettled([
          (async () => await use(result.toAsync()))(),
        ]);
        if (given.status === "rejected") assertRefusal(given.reason, result);
        else assertEquals(given.value, await use(items), `${result}`);
      }
    });
  }
});
