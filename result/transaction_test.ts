import {
  assertEquals,
  assertInstanceOf,
  assertRejects,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { describe, it } from "node:test";
import { err, IsErr, ok, Result } from "./mod.ts";

const failure = err("declined").context("Charging");
const throwing = (error) => {
  throw error;
};
const caught = (work) => assertThrows(work, Error, "its work gave an Err");

describe("Result.transaction() and transactionAsync()", () => {
  const forms = {
    sync: (run) => Promise.resolve().then(() => Result.transaction(run)),
    async: (run) => Promise.resolve(Result.transactionAsync(run)),
  };
  for (const [name, transact] of Object.entries(forms)) {
    it(`${name}: gives an Ok back, and throws an Err through the driver`, async () => {
      const success = ok(1);
      assertStrictEquals(await transact((rollBackOnErr) => rollBackOnErr(success)), success);
      assertStrictEquals(
        await transact((rollBackOnErr) => throwing(caught(() => rollBackOnErr(failure)))),
        failure,
      );
      const own = new IsErr("own");
      assertEquals(await transact((rollBackOnErr) => rollBackOnErr(own)), err(own));
    });

    it(`${name}: finds the Err beneath what the driver wrapped it in`, async () => {
      const wrap = (cause) => new Error("Transaction failed", { cause });
      assertStrictEquals(
        await transact((rollBackOnErr) =>
          throwing(wrap(wrap(caught(() => rollBackOnErr(failure)))))
        ),
        failure,
      );
    });

    it(`${name}: gives what the driver's last try gave`, async () => {
      const again = (last) => (rollBackOnErr) => {
        caught(() => rollBackOnErr(err("first")));
        return rollBackOnErr(last);
      };
      assertEquals([await transact(again(ok(2))), await transact(again(failure))], [
        ok(2),
        failure,
      ]);
    });

    it(`${name}: lets a failed rollback, and any other throw, through`, async () => {
      const looped = new Error("ROLLBACK failed");
      looped.cause = looped;
      const replacements = [
        () => looped,
        (signal) => new AggregateError([signal, looped], "ROLLBACK failed"),
      ];
      for (const replace of replacements) {
        const run = (rollBackOnErr) => throwing(replace(caught(() => rollBackOnErr(failure))));
        await assertRejects(() => transact(run), Error, "ROLLBACK failed");
      }
    });

    it(`${name}: nests, and each call catches only its own`, async () => {
      const inner = (run) => Result.transaction(run).orElse(() => ok("caught inside"));
      assertEquals(await transact(() => inner((own) => own(failure))), ok("caught inside"));
      assertStrictEquals(await transact((outer) => inner(() => outer(failure))), failure);
    });

    it(`${name}: refuses what is no Result`, async () => {
      await assertRejects(
        () => transact((rollBackOnErr) => rollBackOnErr(5)),
        TypeError,
        "rollBackOnErr",
      );
      await assertRejects(() => transact(() => undefined), TypeError, "must be a Result");
    });
  }

  it("gives a native promise for a promise or an AsyncResult", async () => {
    for (const work of [Promise.resolve(failure), failure.toAsync()]) {
      const outcome = await Result.transactionAsync((rollBackOnErr) => {
        const promise = rollBackOnErr(work);
        assertInstanceOf(promise, Promise);
        return promise.then(() => ok("committed"));
      });
      assertStrictEquals(outcome, failure);
    }
  });

  it("refuses async work in a sync transaction, by a throw that rolls it back", () => {
    const work = failure.toAsync();
    const refuses = (run) => assertThrows(run, TypeError, "use Result.transactionAsync");
    refuses(() =>
      Result.transaction((rollBackOnErr) => throwing(refuses(() => rollBackOnErr(work))))
    );
    refuses(() =>
      Result.transaction((rollBackOnErr) => Promise.resolve(failure).then(rollBackOnErr))
    );
    assertThrows(() => Result.transactionAsync(work), TypeError, "run must be a function");
  });
});
