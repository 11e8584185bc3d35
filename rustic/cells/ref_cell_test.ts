import { assertEquals, assertInstanceOf, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { Panic } from "../../option/mod.ts";
import { BorrowError, RefCell } from "../mod.ts";
import { fail } from "../testdata/support.ts";

describe("RefCell's borrows", () => {
  const writes = [
    (c) => c.set(2),
    (c) => c.replace(2),
    (c) => c.update(fail),
    (c) => c.borrowMut(),
  ];

  it("allow many readers and then no writer", () => {
    const cell = new RefCell(1);
    const [a, b] = [cell.borrow(), cell.tryBorrow().unwrap()];
    assertEquals([a.value, b.value, cell.get(), cell.borrowCount], [1, 1, 1, 2]);
    assertThrows(() => a.value = 2, Panic, "the borrow is not mutable");
    a.release();
    a.release();
    for (const write of writes) {
      assertThrows(() => write(cell), Panic, "it is already borrowed");
    }
    assertInstanceOf(cell.tryBorrowMut().unwrapErr(), BorrowError);
    b.release();
    assertEquals(cell.tryBorrowMut().unwrap().value, 1);
  });

  it("allow one writer and then nothing else", () => {
    const cell = new RefCell(1);
    cell.borrowMut();
    for (const use of [...writes, (c) => c.get(), (c) => c.borrow()]) {
      assertThrows(() => use(cell), Panic, "it is already mutably borrowed");
    }
    assertEquals([cell.tryBorrow().unwrapErr().name, cell.borrowCount], ["BorrowError", 1]);
  });

  it("end with `using`, also on a throw, and are useless afterwards", () => {
    const cell = new RefCell(1);
    let escaped;
    assertThrows(() => {
      using guard = cell.borrowMut();
      escaped = guard;
      guard.value = 2;
      fail();
    }, RangeError);
    assertThrows(() => escaped.value, Panic, "it has been released");
    assertThrows(() => escaped.value = 3, Panic, "it has been released");
    assertEquals([cell.get(), cell.borrowCount], [2, 0]);
  });

  it("catch re-entry from update()", () => {
    const cell = new RefCell(1);
    assertThrows(() => cell.update(() => cell.replace(2)), Panic);
    assertEquals(cell.get(), 1);
  });
});
