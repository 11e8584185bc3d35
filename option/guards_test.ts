import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { isNone, isSome, none, Option, some } from "./mod.ts";
import { ofKind, User } from "./testdata/samples.ts";

describe("the guards", () => {
  it("go by kind, never by shape", () => {
    const answers = (value) => [isSome(value), isNone(value), Option.isOption(value)];
    assertEquals(answers(some(undefined)), [true, false, true]);
    assertEquals(answers(none()), [false, true, true]);
    assertEquals(answers(ofKind("option", { some: false })), [false, true, true]);
    assertEquals(answers(new User()), [true, false, false]);
    for (const data of [{ some: true, value: 1 }, { some: false }, [], null, undefined]) {
      assertEquals(answers(data), [false, false, false]);
    }
  });
});
