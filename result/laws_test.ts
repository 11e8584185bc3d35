import { assert, assertEquals, assertInstanceOf, assertThrows } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "node:test";
import { CreatedDetail, DecodeError, err, ok, Result } from "./mod.ts";

const check = (property, numRuns = 200) => fc.assert(property, { seed: 20_262, numRuns });
const values = fc.oneof(fc.integer({ min: 0, max: 3 }), fc.constantFrom("a", "b", null, undefined));
const failures = (entries) =>
  fc.tuple(
    entries,
    fc.array(fc.tuple(fc.constantFrom("context", "withError"), entries), { maxLength: 4 }),
  )
    .map(([root, steps]) =>
      steps.reduce((failure, [name, entry]) => failure[name](entry), err(root))
    );
const results = fc.oneof(values.map(ok), failures(values));
const maps = fc.func(values);
const tests = fc.func(fc.boolean());
const steps = fc.func(results);

describe("Result's laws", () => {
  it("is a functor on both tracks", () => {
    check(
      fc.property(results, maps, maps, fc.constantFrom("map", "mapErr"), (result, f, g, map) => {
        assertEquals(result[map]((value) => value), result);
        assertEquals(result[map](f)[map](g), result[map]((value) => g(f(value))));
      }),
    );
  });

  it("is a monad", () => {
    check(fc.property(values, results, steps, steps, (value, result, f, g) => {
      assertEquals(ok(value).andThen(f), f(value));
      assertEquals(result.andThen(ok), result);
      assertEquals(result.andThen(f).andThen(g), result.andThen((x) => f(x).andThen(g)));
      assertEquals(result.map(f).flatten(), result.andThen(f));
    }));
  });

  it("keeps the history that a plain array would", () => {
    const edits = fc.array(fc.constantFrom("context", "withError", "mapErr", "orElse", "finally"));
    check(fc.property(edits, (names) => {
      let [failure, model, at] = [err("root"), ["root"], 0];
      for (const [entry, name] of names.entries()) {
        const argument = {
          mapErr: () => entry,
          orElse: () => err(entry),
          finally: () => err(entry),
        };
        failure = failure[name](argument[name] ?? entry);
        model = name === "mapErr" ? model.with(at, entry) : [entry, ...model];
        if (name !== "mapErr") at = name === "context" || name === "finally" ? at + 1 : 0;
      }
      assertEquals([failure.error, failure.history], [model[at], model]);
      assertEquals(Result.from({ ok: false, error: model[at], history: model }), failure);
    }));
  });
});

describe("the forms of each method", () => {
  const call = (name, ...args) => fc.tuple(fc.constant(name), fc.tuple(...args));
  const chains = fc.array(
    fc.oneof(
      ...["map", "mapErr", "tap", "tapErr", "context"].map((name) => call(name, maps)),
      ...["andThen", "andThrough", "orElse", "finally"].map((name) => call(name, steps)),
      ...["and", "or"].map((name) => call(name, results)),
      ...["context", "withError"].map((name) => call(name, values)),
      call("recover", fc.constant("a"), steps),
      call("ensure", tests, maps),
      call("when", fc.oneof(fc.boolean(), tests), steps),
      call("withDetail", fc.constant(new CreatedDetail())),
    ),
  );
  const endings = fc.oneof(
    ...["toPair", "report", "rootCause", "unwrap", "unwrapErr", "orThrow"].map((name) =>
      call(name)
    ),
    ...["expect", "expectErr"].map((name) => call(name, fc.constant("Expected"))),
    ...["unwrapOrElse", "orThrow"].map((name) => call(name, maps)),
    call("unwrapOr", values),
    call("mapOr", values, maps),
    call("mapOrElse", maps, maps),
    call("match", fc.record({ onOk: maps, onErr: maps })),
  );
  const delayed = (arg) =>
    typeof arg === "function" ? (...args) => Promise.resolve(arg(...args)) : arg;
  const method = (result, [name, args]) => result[name](...args);
  const dataFirst = (result, [name, args]) => Result[name](result, ...args);
  const dataLast = (result, [name, args]) => result.pipe(Result[name](...args));
  const slow = (result, [name, args]) => result[name](...args.map(delayed));
  const ended = (run) =>
    Promise.resolve().then(run).then(
      (value) => ({ value }),
      (thrown) => ({ thrown: String(thrown) }),
    );

  it("agree: sync, async, data-first and data-last", async () => {
    await check(
      fc.asyncProperty(results, chains, endings, async (start, chain, ending) => {
        const expected = chain.reduce(method, start);
        const left = await ended(() => method(expected, ending));
        const forms = [
          [dataFirst, start],
          [dataLast, start],
          ...[method, dataFirst, dataLast, slow].map((form) => [form, start.toAsync()]),
        ];
        for (const [form, first] of forms) {
          const result = chain.reduce(form, first);
          assertEquals(await result, expected);
          assertEquals(await ended(() => form(result, ending)), left);
        }
      }),
      500,
    );
  });

  it("agree with both generators", async () => {
    await check(fc.asyncProperty(results, fc.array(steps), async (start, chain) => {
      const expected = chain.reduce((result, f) => result.andThen(f), start);
      assertEquals(
        Result.gen(function* () {
          let value = yield* start;
          for (const f of chain) value = yield* f(value);
          return ok(value);
        }),
        expected,
      );
      assertEquals(
        await Result.gen(async function* () {
          let value = yield* start;
          for (const f of chain) value = yield* f(value).toAsync();
          return ok(value);
        }),
        expected,
      );
    }));
  });

  it("agree for many results", async () => {
    await check(fc.asyncProperty(fc.array(results), async (list) => {
      const pending = list.map((result) => result.toAsync());
      assertEquals(await Result.allAsync(pending), Result.all(list));
      assertEquals(await Result.collectAsync(pending), Result.collect(list));
      assertEquals(Result.traverse(list, (result) => result), Result.all(list));
      assertEquals(await Result.traverseAsync(pending, (result) => result), Result.all(list));
    }));
  });

  it("all exist on Result", () => {
    const names = Object.getOwnPropertyNames(Object.getPrototypeOf(ok()));
    assertEquals(names.filter((name) => !Object.hasOwn(Result, name)), ["constructor"]);
    assertEquals([Result.isOkAnd(ok(1), Boolean), Result.isErrAnd(Boolean)(ok(1))], [true, false]);
    assertEquals(
      [Result.toString(ok(1)), Result.toJSON()(ok(1))],
      ["Ok(1)", { ok: true, value: 1 }],
    );
    assertEquals(
      [Result.pipe(ok(1), Result.unwrap), Result.pipe(Result.unwrap, String)(ok(1))],
      [1, "1"],
    );
    assertEquals(Result.findError(RangeError)(err("x")), undefined);
  });

  it("ignore what Array.map passes after the result", () => {
    assertEquals([ok(1), ok(2)].map(Result.map(String)).map(Result.unwrap), ["1", "2"]);
    assertThrows(() => [ok(1), err(new RangeError())].map(Result.orThrow), RangeError);
  });

  it("refuse what is no Result", () => {
    assertThrows(
      () => Result.map(5, String),
      TypeError,
      "Cannot call Result.map: the result must be a Result, got 5",
    );
    assertThrows(() => Result.report({ ok: false }), TypeError, "Cannot call Result.report");
    assertThrows(() => Result.isOkAnd(ok().toAsync(), Boolean), TypeError, "await it first");
  });
});

describe("Result's JSON", () => {
  const keys = fc.constantFrom(
    "$error",
    "$$error",
    "name",
    "message",
    "__proto__",
    "constructor",
    "ok",
    "toJSON",
  );
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("a", "TypeError", 1, true, null),
      fc.array(tie("data"), { maxLength: 2 }),
      fc.array(fc.tuple(keys, tie("data")), { maxLength: 3 }).map(Object.fromEntries),
    ),
  }));
  const encodable = fc.oneof(data.map(ok), failures(data));

  it("round-trips as text and through structuredClone", () => {
    check(
      fc.property(encodable, (result) => {
        assertEquals(Result.fromJSON(JSON.stringify(result)), result);
        assertEquals(Result.fromJSON(structuredClone(Result.encode(result))), result);
      }),
      500,
    );
  });

  it("gives a Result or a named refusal for any JSON", () => {
    const nearly = fc.record(
      { ok: fc.oneof(fc.constant(false), data), error: data, history: data, errorIndex: data },
      { requiredKeys: ["ok"] },
    );
    check(
      fc.property(fc.oneof(fc.jsonValue(), nearly), (input) => {
        const decoded = Result.fromJSON(JSON.stringify(input));
        if (decoded.error instanceof DecodeError) assertEquals(decoded.error.cause, undefined);
        else assert(decoded.ok === input.ok);
      }),
      1_000,
    );
  });

  it("refuses any cut text", () => {
    check(fc.property(encodable, fc.nat(), (result, cut) => {
      const text = JSON.stringify(result);
      assertInstanceOf(Result.fromJSON(text.slice(0, cut % text.length)).error, DecodeError);
    }));
  });
});
