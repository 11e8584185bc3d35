// Runs docs/migrating.md: each cell of a name table is evaluated with its own library in scope.
import { assert, assertEquals, assertInstanceOf, assertRejects, assertThrows } from "@std/assert";
import { equals, iterableEquality, subsetEquality } from "@jest/expect-utils";
import * as EffectOption from "effect/Option";
import * as EffectResult from "effect/Result";
import never from "neverthrow";
import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { err, ok, Option, Panic, Result } from "../mod.ts";
import { readText, root } from "../scripts/_repo.ts";
import { writeFiles } from "../scripts/_run.ts";
import { inTempFolder, runScript } from "../tests/support/runtime.ts";

const [, programs, converters, neverthrowNames, neverthrowCases, effectNames, effectCases] =
  readText("docs/migrating.md").split(/^##+ .*$/m);
const blocksOf = (section) =>
  [...section.matchAll(/^```ts.*?\n(.*?)^```/gms)].map(([, text]) => text);
const rowsOf = (section) =>
  section.split("\n").filter((line) => line.startsWith("|")).slice(2)
    .map((line) => line.split("|").slice(1, -1).map((cell) => cell.trim()));

/** Any library's value as plain data. */
function plain(value) {
  if (
    value instanceof never.Ok || value instanceof never.Err ||
    Result.isResult(value)
  ) {
    return value.isOk() ? ["Ok", plain(value.value)] : ["Err", plain(value.error)];
  }
  if (EffectOption.isOption(value) || Option.isOption(value)) {
    return value._tag === "Some" || value.some ? ["Some", plain(value.value)] : ["None"];
  }
  return value;
}

/** What a cell gives and which callbacks it calls, when bits of `flags` decide what succeeds. */
async function observe(cell, library, flags) {
  const [first, second] = [flags & 1, flags & 2];
  const calls = [];
  const spy = (name, f) => (...args) => (calls.push([name, ...args]), f(...args));
  const t = spy("t", (x) => {
    if (first) return [x];
    throw "thrown";
  });
  const scope = {
    x: 1,
    v: [0, null, undefined, ""][flags],
    items: first ? [7, 8] : [],
    f: spy("f", (x) => ({ f: x })),
    h: spy("h", (...xs) => ({ h: xs })),
    k: spy("k", () => "k"),
    fa: spy("fa", (x) => Promise.resolve([x])),
    test: spy("test", () => Boolean(second)),
    t,
    ta: (x) => Promise.resolve(x).then(t),
    p: first ? Promise.resolve(2) : Promise.reject("rejected"),
    ...library(first, second, spy),
  };
  scope.p.catch(() => {});
  const run = new Function(
    ...Object.keys(scope),
    `return ${cell.slice(1, -1)}`,
  );
  try {
    return { answer: plain(await run(...Object.values(scope))), calls };
  } catch (thrown) {
    // A slip in a cell must not pass as a throw that both sides share.
    if (thrown instanceof TypeError || thrown instanceof ReferenceError) {
      throw thrown;
    }
    return { threw: typeof thrown === "string" ? thrown : true, calls };
  }
}

const results = (names, toAsync) => (first, second, spy) => {
  const r = first ? names.ok(1) : names.err("r");
  const s = second ? names.ok(2) : names.err("s");
  const body = function* () {
    return names.ok([yield* r, yield* s]);
  };
  return {
    ...names,
    r,
    s,
    body,
    a: toAsync(r),
    g: spy("g", () => s),
    ga: spy("ga", () => toAsync(s)),
  };
};

const options = (Option, succeed, fail) => (first, second, spy) => {
  const q = second ? Option.some(2) : Option.none();
  const o = first ? Option.some(1) : Option.none();
  return {
    Option,
    o,
    q,
    g: spy("g", () => q),
    r: first ? succeed(1) : fail("r"),
  };
};

function checkNames(section, names, theirs, ours) {
  it("mentions every name", () => {
    assertEquals(
      names.filter((name) => !new RegExp(`[\`. ]${name}[\`(<.]`).test(section)),
      [],
    );
  });
  for (const [before, after] of rowsOf(section)) {
    it(`${before} is ${after}`, async () => {
      for (const flags of [0, 1, 2, 3]) {
        assertEquals(
          await observe(after, ours, flags),
          await observe(before, theirs, flags),
        );
      }
    });
  }
}

function checkDifferences(section, tests) {
  it("has a test for each difference", () => {
    assertEquals(Object.keys(tests), rowsOf(section).map(([name]) => name));
  });
  for (const [name, test] of Object.entries(tests)) it(name, test);
}

/** Whether a generator runner lets `finally` run when `failure` is yielded. */
function cleansUp(gen, failure) {
  let cleaned = false;
  gen(function* () {
    try {
      return yield* failure;
    } finally {
      cleaned = true;
    }
  });
  return cleaned;
}

/** Lends `use` a folder that holds these programs, in which both libraries resolve. */
function withPrograms(files, use) {
  const library = JSON.stringify(join(root, "result/mod.ts"));
  const texts = Object.entries(files).map((
    [name, text],
  ) => [name, text.replace('"@trackside/std"', library)]);
  return inTempFolder((folder) => {
    symlinkSync(join(root, "bench/node_modules"), join(folder, "node_modules"));
    writeFiles(folder, { ...Object.fromEntries(texts), "package.json": '{ "type": "module" }' });
    return use(folder);
  });
}

/** Where the compiler refuses a program, as `file(line`. */
function refusals(folder, ...files) {
  const flags = "--strict --noEmit --skipLibCheck --allowImportingTsExtensions --module nodenext";
  const { stdout } = spawnSync(
    join(root, "node_modules/.bin/tsc"),
    [...flags.split(" "), ...files],
    { cwd: folder, encoding: "utf8" },
  );
  return stdout.match(/^\S+?\(\d+|^error.*/gm) ?? [];
}

/** Holds that only neverthrow compiles `theirs`, and that Trackside compiles `ours`. */
function compilesOnlyThere(theirs, ours) {
  const files = {
    "theirs.ts": `import { err, ok } from "neverthrow";\n${theirs}`,
    "ours.ts": `import { err, ok, type Result } from "@trackside/std";\n${theirs}\n${ours}`,
  };
  return withPrograms(
    files,
    (folder) => assertEquals(refusals(folder, "theirs.ts", "ours.ts"), ["ours.ts(2"]),
  );
}

describe("the programs", () => {
  const [before, after] = blocksOf(programs);
  const files = {
    "before.ts": before,
    "after.ts": after,
    "convert.ts": blocksOf(converters)[0],
    "database.ts": `export const findUser = (id: number) =>
      id === 7 ? Promise.resolve({ name: "Ada" }) : Promise.reject(new Error("down"));`,
    "main.ts": `
      import { err, ok } from "@trackside/std";
      import { fromNever, fromNeverAsync, toNever, toNeverAsync } from "./convert.ts";
      await import("./before.ts");
      await import("./after.ts");
      for (const result of [ok(1), err("x").context("lost")]) {
        const later = await fromNeverAsync(toNeverAsync(result.toAsync()));
        console.log(fromNever(toNever(result)), later);
      }`,
  };

  it("compile, and print what the page says", () =>
    withPrograms(files, async (folder) => {
      assertEquals(refusals(folder, "main.ts"), []);
      const promised = (before + after).match(/(?<=^\/\/ ).*/gm);
      const { stdout, stderr } = await runScript(join(folder, "main.ts"));
      assertEquals(
        stdout.split("\n"),
        [...promised, "Ok(1) Ok(1)", 'Err("x") Err("x")', ""],
        stderr,
      );
    }));
});

describe("from neverthrow", () => {
  checkNames(
    neverthrowNames,
    [
      ...Object.keys(never),
      ...Object.getOwnPropertyNames(never.Ok.prototype).slice(1),
    ],
    results(never, (r) => new never.ResultAsync(Promise.resolve(r))),
    results({ ok, err, Result }, (r) => r.toAsync()),
  );

  it("Jest's toMatchObject needs a plain pattern", () => {
    // This is the comparison behind that matcher.
    const matches = (pattern) =>
      equals(ok({ id: 7, name: "Ada" }), pattern, [iterableEquality, subsetEquality]);
    assertEquals([ok({ id: 7 }), { ok: true, value: { id: 7 } }].map(matches), [false, true]);
  });

  const bug = () => {
    throw new RangeError("bug");
  };
  checkDifferences(neverthrowCases, {
    "A side effect throws"() {
      assertEquals([
        never.ok(1).andTee(bug).value,
        never.err(2).orTee(bug).error,
      ], [1, 2]);
      assertThrows(() => ok(1).tap(bug), RangeError);
      assertThrows(() => err(2).tapErr(bug), RangeError);
    },
    "Unwrapping the wrong side"() {
      assert(
        !(assertThrows(() => never.err("no")._unsafeUnwrap()) instanceof Error),
      );
      assertThrows(() => err("no").context("Trying").unwrap(), Panic, "Trying");
    },
    "An early return from a generator"() {
      assertEquals(
        [cleansUp(never.safeTry, never.err(1)), cleansUp(Result.gen, err(1))],
        [false, true],
      );
    },
    "`orElse` fails too"() {
      assertEquals(never.err("a").orElse(() => never.err("b")), never.err("b"));
      assertEquals(err("a").orElse(() => err("b")).history, ["b", "a"]);
    },
    "A wrapped function returns a Result"() {
      assertEquals(plain(never.fromThrowable(never.ok)(1)), ["Ok", ["Ok", 1]]);
      assertEquals(plain(Result.wrap(ok)(1)), ["Ok", 1]);
    },
    "A wrapped method"() {
      function self() {
        return this;
      }
      assertEquals(never.fromThrowable(self).call("me").value, undefined);
      assertEquals(Result.wrap(self).call("me").value, "me");
    },
    "`JSON.stringify`"() {
      assertEquals(
        JSON.stringify([never.ok(1), never.err(new Error("no"))]),
        `[{"value":1},{"error":{}}]`,
      );
      assertEquals(JSON.stringify(ok(1)), `{"ok":true,"value":1}`);
      const { name, message } = JSON.parse(JSON.stringify(err(new TypeError("no")))).error;
      assertEquals([name, message], ["TypeError", "no"]);
    },
    async "An async item fails early"() {
      const endless = new Promise(() => {});
      const theirs = never.ResultAsync.combine([never.errAsync(1), new never.ResultAsync(endless)]);
      const aTurn = new Promise((resolve) => setTimeout(resolve, 0, "still waiting"));
      assertEquals(await Promise.race([theirs, aTurn]), "still waiting");
      assertEquals(
        await Promise.race([Result.collectAsync([err(1), endless]), aTurn]),
        "still waiting",
      );
      assertEquals(await Result.allAsync([err(1), endless]), err(1));
    },
    async "A later async item rejects"() {
      const broken = () => Promise.resolve().then(bug);
      const theirs = never.ResultAsync.combine([
        never.errAsync(1),
        new never.ResultAsync(broken()),
      ]);
      await assertRejects(async () => await theirs, RangeError);
      assertEquals(await Result.allAsync([err(1), broken()]), err(1));
    },
    async "`instanceof Ok`"() {
      assertInstanceOf(never.ok(1), never.Ok);
      const { Ok, Err } = await import("../mod.ts");
      assertEquals([Ok, Err], [undefined, undefined]);
    },
    "`ok<T, E>(x)`": () =>
      compilesOnlyThere("ok<number, string>(1);", "const r: Result<number, string> = ok(1);"),
    "`err()`": () => compilesOnlyThere("err();", "err(undefined);"),
  });
});

describe("from Effect's Option", () => {
  checkNames(
    effectNames,
    Object.keys(EffectOption),
    options(EffectOption, EffectResult.succeed, EffectResult.fail),
    options(Option, ok, err),
  );

  const both = (f) => [EffectOption, Option].map((library) => plain(f(library)));
  checkDifferences(effectCases, {
    "`tap`'s callback returns None"() {
      assertEquals(both((O) => O.tap(O.some(1), () => O.none())), [["None"], [
        "Some",
        1,
      ]]);
    },
    // That ours does not compile is in option's type tests.
    "`andThen`'s callback returns a plain value"() {
      assertEquals(plain(EffectOption.andThen(EffectOption.some(1), () => 2)), [
        "Some",
        2,
      ]);
    },
    "A generator returns an Option"() {
      const twice = (O) =>
        O.gen(function* () {
          return O.some(yield* O.some(1));
        });
      assertEquals(both(twice), [["Some", ["Some", 1]], ["Some", 1]]);
    },
    "An early return from a generator"() {
      assertEquals(both((O) => cleansUp(O.gen, O.none())), [false, true]);
    },
    "Looking for an object"() {
      const wanted = [1];
      assertEquals(EffectOption.contains(EffectOption.some([1]), wanted), true);
      assertEquals(
        Option.some([1]).isSomeAnd((value) => value === wanted),
        false,
      );
    },
    "Unwrapping None"() {
      assertEquals(
        assertThrows(() => EffectOption.getOrThrow(EffectOption.none())).name,
        "Error",
      );
      assertInstanceOf(
        assertThrows(() => Option.none().unwrap(), Error),
        Panic,
      );
    },
    "The tag, and JSON"() {
      assertEquals(both((O) => JSON.stringify(O.some(1))), [
        `{"_id":"Option","_tag":"Some","value":1}`,
        `{"some":true,"value":1}`,
      ]);
    },
  });
});
