import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { cp } from "node:fs/promises";
import { join } from "node:path";
import { describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { isNone, none, Option, Panic, some } from "../option/mod.ts";
import { pipe, railway } from "../railway/mod.ts";
import { err, IsErr, IsOk, ok, Panic as ResultPanic, Result } from "../result/mod.ts";
import { MISSING, Nada, NoValue, sentinel } from "../sentinel/mod.ts";
import { inTempFolder, root } from "./support/runtime.ts";

describe("Option and Result", () => {
  const [parsed, refused] = [new class extends IsOk {}(), new class extends IsErr {}()];

  it("fromResult() takes Results, their wrapperless kin and outcomes", async () => {
    const outcome = await railway("double").phase("double", (n) => n * 2).run(2);
    const results = [ok(1), ok(), err("no"), parsed, refused, outcome];
    assertEquals(results.map(Option.fromResult), [
      some(1),
      some(undefined),
      none(),
      some(parsed),
      none(),
      some(4),
    ]);
  });

  it("fromResult() refuses a Response and a Result that is still pending", () => {
    for (const other of [new Response(), ok(1).toAsync(), some(1)]) {
      assertThrows(() => Option.fromResult(other), TypeError, "must be a Result");
    }
  });

  it("transpose() keeps the Result's methods and history, and Result.transpose undoes it", () => {
    const failure = err("no").context("Loading");
    assertEquals(Option.transpose(ok(some(1))), some(ok(1)));
    assertEquals(Option.transpose(ok(none())), none());
    assertStrictEquals(Option.transpose(failure).unwrap(), failure);
    for (const result of [ok(some(1)), ok(none()), failure]) {
      assertEquals(Result.transpose(Option.transpose(result)), result);
    }
    assertThrows(() => Option.transpose(ok(1)), TypeError, "must be an Option, got 1");
  });

  it("does not take an Err for None", () => {
    const body = Option.fn(function* () {
      yield* err("lost");
    });
    assertThrows(body, TypeError, 'only of an Option), got Err("lost")');
  });

  it("each module's Panic is the other's", () => {
    assert(assertThrows(() => none().unwrap()) instanceof ResultPanic);
    assert(assertThrows(() => err(1).unwrap()) instanceof Panic);
  });
});

describe("Option and the other modules", () => {
  it("fromMaybe() gives None for every sentinel", () => {
    assert([Nada, NoValue, MISSING, sentinel("end")].map(Option.fromMaybe).every(isNone));
  });

  it("runs code written for Effect's Option", () => {
    const accounts = new Map([
      [1, { active: true, nickname: "ada" }],
      [2, { active: false, nickname: "bob" }],
      [3, { active: true, nickname: null }],
    ]);
    const label = (id) =>
      pipe(
        Option.fromNullable(accounts.get(id)),
        Option.filter((account) => account.active),
        Option.flatMap((account) => Option.fromNullable(account.nickname)),
        Option.match({ onNone: () => "anonymous", onSome: (nickname) => `@${nickname}` }),
      );
    assertEquals([1, 2, 3, 4].map(label), ["@ada", "anonymous", "anonymous", "anonymous"]);
  });

  it("works with a second copy of itself", () =>
    inTempFolder(async (folder) => {
      await cp(join(root, "option"), folder, { recursive: true });
      const copy = await import(pathToFileURL(join(folder, "mod.ts")).href);
      const both = Option.fn(function* (a, b) {
        return copy.some([yield* a, yield* b]);
      });
      assertEquals(both(copy.some(1), some(2)), some([1, 2]));
      assertEquals(both(some(1), copy.none()), none());
      assert(assertThrows(() => copy.none().unwrap()) instanceof Panic);
    }));
});
