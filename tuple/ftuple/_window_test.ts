import { assert, assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { Window } from "./_window.ts";

const SIZE = 10_000;
const filled = () => Window.over(Array.from({ length: SIZE }, (_, index) => index));

/** Runs a loop, and gives the number of items it copied for each step. */
function copiesPerStep(first, step) {
  let window = first;
  let copies = 0;
  for (let n = 0; n < SIZE; n++) {
    const next = step(window);
    if (next.store.buffer !== window.store.buffer) copies += next.length;
    assert(
      next.store.buffer.length <= 4 * next.length &&
        window.store.buffer.length <= 4 * window.length,
    );
    window = next;
  }
  return copies / SIZE;
}

describe("Window", () => {
  it("copies a constant number of items for each append, rest or turn of a queue", () => {
    assert(copiesPerStep(Window.over([]), (window) => window.append([0])) <= 2);
    assert(copiesPerStep(filled(), (window) => window.cut(1, window.length)) <= 2);
    assert(copiesPerStep(filled(), (window) => window.cut(1, window.length).append([0])) <= 2);
  });

  it("copies a constant number of items for each prepend, also between other steps", () => {
    const loops = [
      (window) => window.prepend([0]),
      (window) => window.prepend([0, 0]).append([0]),
      (window) => window.cut(0, window.length - 1).prepend([0]),
    ];
    for (const step of loops) assert(copiesPerStep(filled().cut(0, 100), step) <= 8);
  });

  it("keeps two prepends to one window apart", () => {
    const base = Window.over([3]).prepend([2]);
    const grown = [base.prepend([0, 1]), base.prepend([9]), base.cut(1, 2).prepend([8]), base];
    assertEquals(grown.map((window) => window.toArray()), [
      [0, 1, 2, 3],
      [9, 2, 3],
      [8, 3],
      [2, 3],
    ]);
  });

  it("gives a small slice a buffer of its own", () => {
    assertEquals(filled().cut(5, 7).store.buffer, [5, 6]);
  });

  it("does not let a small window's buffer grow large behind it", () => {
    const small = Window.over([1, 2]);
    copiesPerStep(small, (window) => window.append([0]));
    assertEquals(small.store.buffer.length, 4);
  });
});
