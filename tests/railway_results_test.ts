import { assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "node:test";
import { none, some } from "../option/mod.ts";
import { fail, pipe, railway, stop } from "../railway/mod.ts";
import { backoff, err, IsErr, IsOk, NotFoundError, ok, Result } from "../result/mod.ts";
import { Nada } from "../sentinel/mod.ts";

const after = (f, options) => railway("r").phase("a", f, options).run("input");

describe("a phase that returns", () => {
  it("an Ok passes its value on, or the input for ok()", async () => {
    for (const wrap of [(r) => r, (r) => Promise.resolve(r), (r) => r.toAsync()]) {
      assertEquals((await after(() => wrap(ok(1)))).value, 1);
      assertEquals((await after(() => wrap(ok()))).value, "input");
    }
  });

  it("an Ok of a Result or a promise passes that on untouched", async () => {
    for (const held of [err("held"), Promise.resolve(1)]) {
      assertStrictEquals((await after(() => ok(held))).value, held);
    }
  });

  it("an Err fails with its error, and keeps its history for each attempt", async () => {
    for (const wrap of [(r) => r, (r) => r.toAsync()]) {
      const outcome = await after(
        (_, { attempt }) => wrap(err(attempt).context(`try ${attempt}`)),
        { retry: { attempts: 2, delay: backoff({ initial: 1 }) } },
      );
      assertEquals([outcome.error, outcome.history], [2, ["try 2", 2, "try 1", 1]]);
    }
  });

  it("a result with no history or methods fails with its error", async () => {
    const bare = { [Symbol.for("trackside.kind")]: "result", ok: false, error: "x" };
    assertEquals((await after(() => bare)).history, ["x"]);
  });

  it("an IsOk or IsErr is taken as itself, whatever its fields", async () => {
    const parsed = Object.assign(new (class extends IsOk {})(), { value: 1 });
    const broken = Object.assign(new (class extends IsErr {})(), { error: 1, history: [] });
    assertStrictEquals((await after(() => parsed)).value, parsed);
    const { error, history } = await after(() => broken);
    assertStrictEquals(error, broken);
    assertEquals(history.length, 1);
  });

  it("an Option or Nada passes it on as data", async () => {
    for (const data of [some(1), none(), Nada]) {
      assertStrictEquals((await after(() => data)).value, data);
    }
  });
});

describe("with result", () => {
  it("Result.from() lifts an outcome with its history", async () => {
    assertEquals(Result.from(await after(() => 1)), ok(1));
    assertEquals(Result.from(await after(() => stop(2))), ok(2));
    const lifted = Result.from(
      await after((_, { attempt }) => fail(attempt), { retry: { attempts: 2 } }),
    );
    assertEquals([lifted.error, lifted.context("Running").history], [2, ["Running", 2, 1]]);
  });

  it("an Err's notes and named errors survive a checkpoint's JSON", async () => {
    const { checkpoint } = await after(() =>
      err(new NotFoundError("no such user")).context("Finding the user")
    );
    const { history } = await railway("r").phase("a", () => fail("again")).resume(
      JSON.stringify(checkpoint),
    );
    assertEquals(history.map(String), ["again", "Finding the user", "NotFoundError: no such user"]);
  });

  it("pipe() takes data-last functions", () => {
    assertEquals(pipe(ok(1), Result.map((n) => n + 1), Result.unwrapOr(0)), 2);
  });
});

describe("gathered failures in an outcome's report", () => {
  it("are siblings, each with its own history, also after they are stored", async () => {
    const stock = err("disk").orElse(() => err("no stock")).context("Stock");
    const gathering = () => Result.collect([stock, err("late"), err("dns").context("Prices")]);
    const first = await railway("r").phase("load", gathering).run();
    const second = await railway("r").phase("load", () => err("again"))
      .resume(JSON.stringify(first.checkpoint));
    const siblings = [
      "     - Stock",
      "       Caused by:",
      "         1. no stock",
      "         2. disk",
      "     - late",
      "     - Prices",
      "       Caused by:",
      "         1. dns",
    ];
    assertEquals(first.report().split("\n").slice(2), ["  1. Errors:", ...siblings]);
    assertEquals(second.report().split("\n").slice(2), ["  1. again", "  2. Errors:", ...siblings]);
    assertEquals(second[Symbol.for("trackside.siblings")], { 2: [3, 0, 2] });
  });
});
