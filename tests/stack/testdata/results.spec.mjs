import { expect, test } from "vitest";
import { err, ok } from "../../../result/mod.ts";

test.each([
  [ok(1), ok(2), "expected Ok(1) to deeply equal Ok(2)"],
  [ok({ id: 1 }), err({ id: 1 }), 'expected Ok({"id":1}) to deeply equal Err({"id":1})'],
  [[ok(new Set([1]))], [ok(new Set([2]))], "to deeply equal"],
  [err("a").context("b"), err("a"), "Caused by"],
])("%s differs from %s", (actual, expected, message) => {
  expect(() => expect(actual).toEqual(expected)).toThrow(message);
});
