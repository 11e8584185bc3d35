import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { none, Panic, some } from "../../option/mod.ts";
import { runtime } from "../../tests/support/runtime.ts";
import {
  cfgAttr,
  deprecated,
  doc,
  docOf,
  todo,
  unimplemented,
  unimplementedMethod,
} from "../mod.ts";

function warningsOf(run) {
  const [warn, warnings] = [console.warn, []];
  console.warn = (text) => warnings.push(text);
  try {
    run();
  } finally {
    console.warn = warn;
  }
  return warnings;
}

const add = (a, b) => a + b;

describe("attributes as functions", () => {
  it("cfgAttr() panics at the call, saying which conditions fail", () => {
    assertEquals(cfgAttr({ runtime }, add)(1, 2), 3);
    const guarded = cfgAttr({ minVersion: "1", runtime: "browser" }, add);
    const { message } = assertThrows(guarded, Panic);
    assertEquals(message, `Cannot call "add": it needs runtime "browser" (found "${runtime}")`);
  });

  it("deprecated() warns once, then runs", () => {
    const details = { since: "1.2", removedIn: "2.0", useInstead: "sum", hint: "It takes a list." };
    const old = deprecated(add, details);
    assertEquals([old.name, old.length], ["add", 2]);
    assertEquals(warningsOf(() => assertEquals([old(1, 2), old(2, 2)], [3, 4])), [
      'Warning: "add" is deprecated since 1.2. It will be removed in 2.0. Use sum instead. It takes a list.',
    ]);
  });

  it("deprecated() wraps a class", () => {
    const Old = deprecated(Map);
    assertEquals(warningsOf(() => assert(new Old() instanceof Map)), [
      'Warning: "Map" is deprecated.',
    ]);
  });

  it("doc() documents its target alone, frozen or not", () => {
    const target = Object.freeze({});
    assertStrictEquals(doc("", target), target);
    assertEquals([docOf(target), docOf(Object.create(target))], [some(""), none()]);
  });

  it("todo() and unimplemented() panic", () => {
    assertEquals(assertThrows(todo, Panic).message, "Cannot continue: not yet implemented");
    assertThrows(() => unimplemented("FTP"), Panic, "Cannot continue: not implemented: FTP");
  });

  it("refuse a wrong target", () => {
    assertThrows(() => cfgAttr({}, undefined), TypeError, "a function, got undefined");
    assertThrows(() => cfgAttr({ os: "beos" }), TypeError, '"beos"');
    assertThrows(() => deprecated("old"), TypeError, 'a function, got "old"');
    assertThrows(() => doc("Text", 5), TypeError, "a function or an object, got 5");
    assertThrows(() => deprecated()({}, "method", {}), TypeError, "experimentalDecorators");
  });
});

describe("attributes as standard decorators", () => {
  class Store {
    #size = 2;

    @cfgAttr({ runtime }) @deprecated({ useInstead: "size" }) @doc("Counts the items")
    count(extra) {
      return this.#size + extra;
    }

    @cfgAttr({ runtime: "browser" })
    static render() {}

    @unimplementedMethod("it is read-only")
    write() {}
  }

  it("stack, keep `this`, and warn once for all instances", () => {
    const warnings = warningsOf(() =>
      assertEquals([new Store().count(1), new Store().count(2)], [3, 4])
    );
    assertEquals(warnings, ['Warning: "count" is deprecated. Use size instead.']);
    assertEquals(docOf(new Store().count), some("Counts the items"));
  });

  it("panic with the method's name", () => {
    assertThrows(() => Store.render(), Panic, 'Cannot call "render": it needs runtime "browser"');
    assertThrows(
      () => new Store().write(),
      Panic,
      'Cannot call "write": not implemented: it is read-only',
    );
  });
});
