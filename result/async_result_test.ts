import {
  assertEquals,
  assertFalse,
  assertRejects,
  assertStrictEquals,
  assertStringIncludes,
} from "@std/assert";
import { AsyncLocalStorage } from "node:async_hooks";
import { describe, it } from "node:test";
import { err, IsOk, ok, Panic, Result } from "./mod.ts";

const later = (value) => Promise.resolve().then(() => value);
const bug = () => {
  throw new RangeError("bug");
};

describe("AsyncResult", () => {
  it("is awaited like a promise", async () => {
    const returned = async () => (await later(), ok(1).toAsync());
    assertEquals(await Promise.all([returned(), err(2).toAsync()]), [ok(1), err(2)]);
  });

  it("has every method but those that would read a promise as an answer", () => {
    const methods = (value) => Object.getOwnPropertyNames(Object.getPrototypeOf(value));
    const pending = ok().toAsync();
    const missing = methods(ok()).filter((name) => !(name in pending));
    assertEquals(missing.sort(), ["isErr", "isErrAnd", "isOk", "isOkAnd", "toJSON"]);
    assertFalse("ok" in pending);
  });

  it("takes a Result, a promise of one or an AsyncResult from a step", async () => {
    const chained = ok(1).toAsync()
      .andThen((n) => ok(n + 1))
      .andThen((n) => later(ok(n + 1)))
      .andThen((n) => ok(ok(n + 1).toAsync()).toAsync())
      .flatten()
      .andThrough(() => ok("ignored").toAsync());
    assertEquals(await chained, ok(4));
    assertEquals(await chained.and(later(err("x"))).or(ok("y").toAsync()), ok("y"));
  });

  it("awaits the callback of map() and mapErr(), and never flattens", async () => {
    assertEquals(await ok(1).toAsync().map((n) => later(err(n))), ok(err(1)));
    assertEquals(await err(1).toAsync().mapErr((n) => ok(n).toAsync()), err(ok(1)));
  });

  it("runs each step once and in order, awaited or not, however it is branched", async () => {
    const log = [];
    const trunk = ok().toAsync().tap(async () => log.push(await later("first"))).tap(() =>
      log.push("second")
    );
    trunk.tap(() => log.push("left"));
    await new Promise((resolve) => trunk.tap(() => resolve(log.push("right"))));
    await Promise.all([trunk, trunk]);
    assertEquals(log, ["first", "second", "left", "right"]);
  });

  it("rejects when a callback throws, after running finally()", async () => {
    let cleaned = 0;
    const broken = ok().toAsync().map(bug).orElse(ok).finally(() => cleaned++);
    await assertRejects(() => broken, RangeError, "bug");
    assertEquals(cleaned, 1);
    await assertRejects(
      () => ok().toAsync().andThen(() => 5),
      TypeError,
      "the result must be a Result, got 5",
    );
  });

  it("refuses what is no Result, whatever reads it next", async () => {
    const broken = () => ok().toAsync().andThen(() => later({ ok: true, value: 1 }));
    const readers = [
      (pending) => pending.then(),
      (pending) => pending.andThen(ok),
      (pending) => pending.map(String),
      (pending) => pending.withError("x"),
      (pending) => pending.finally(() => {}),
      (pending) => pending.unwrapOr(0),
      Result.fn(async function* (pending) {
        yield* pending;
      }),
    ];
    for (const reader of readers) {
      await assertRejects(
        async () => await reader(broken()),
        TypeError,
        "the result must be a Result",
      );
    }
    assertEquals(await broken().then(String, (error) => error.name), "TypeError");
  });

  it("lifts what a step gives in place of a Result", async () => {
    const parsed = new (class extends IsOk {})();
    const pending = ok().toAsync().andThen(() => later(parsed));
    assertEquals([await pending, await pending.then()], [ok(parsed), ok(parsed)]);
    assertStrictEquals(await pending.andThen(ok).unwrap(), parsed);
  });

  it("runs a step in the async context of the code that added it", async () => {
    const storage = new AsyncLocalStorage();
    const shared = storage.run("first", () => ok().toAsync().andThen(ok));
    const branch = storage.run("second", () => shared.andThen(() => ok(storage.getStore())));
    assertEquals(await branch, ok("second"));
  });

  it("rejects where a Result would throw", async () => {
    await assertRejects(() => err("x").toAsync().unwrap(), Panic, "x");
    await assertRejects(() => ok("x").toAsync().expectErr("Too good"), Panic, "Too good");
    await assertRejects(
      () => err("x").toAsync().orThrow((text) => later(new RangeError(text))),
      RangeError,
      "x",
    );
  });

  it("has a promise's catch() and finally(), and is no Promise", async () => {
    assertEquals(await ok().toAsync().map(bug).catch((thrown) => thrown.message), "bug");
    assertEquals(await ok().toAsync().andThen(() => 5).catch((thrown) => thrown.name), "TypeError");
    assertEquals(await err("x").toAsync().finally().finally(null).catch(bug), err("x"));
    assertEquals(await ok().toAsync().finally(() => later(err("x"))), err("x"));
    await assertRejects(() => ok().toAsync().map(bug).finally().catch(), RangeError);
    assertEquals(Object.prototype.toString.call(ok().toAsync()), "[object AsyncResult]");
    assertFalse(ok().toAsync() instanceof Promise);
  });

  it("has the caller's frame in the stack of a Panic", async () => {
    const failure = Result.fromAsync(new Promise((resolve) => setTimeout(resolve, 0, err("x"))));
    const exits = [
      () => failure.unwrap(),
      () => failure.expect("x"),
      () => failure.orElse(ok).unwrapErr(),
      () => Result.unwrap(failure),
    ];
    async function theCaller(exit) {
      await exit();
    }
    for (const exit of exits) {
      assertStringIncludes((await assertRejects(() => theCaller(exit), Panic)).stack, "theCaller");
    }
  });

  it("works through 20,000 steps", async () => {
    let pending = ok(0).toAsync();
    for (let n = 0; n < 10_000; n++) pending = pending.map((sum) => sum + 1).andThen(ok);
    assertEquals(await pending, ok(10_000));
  });

  it("comes from fromAsync(), which catches nothing", async () => {
    const pending = Result.fromAsync(later(ok(1)));
    assertEquals(await pending.unwrap(), 1);
    assertStrictEquals(pending.toAsync(), pending);
    await assertRejects(() => Result.fromAsync(later().then(bug)), RangeError);
    await assertRejects(
      () => Result.fromAsync(later(1)),
      TypeError,
      "Cannot call Result.fromAsync",
    );
  });
});
