import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { railwayOf } from "./mod.ts";
import { valueOf } from "./testdata/support.ts";

describe("railwayOf()", () => {
  it("names phases after their functions, each name once", async () => {
    const double = (n) => n * 2;
    const short = railwayOf(() => Promise.resolve(3), double, double, String);
    assertEquals(short.phases, ["step-1", "double", "double-3", "String"]);
    assertEquals(short.name, "step-1 > double > double-3 > String");
    assertEquals(valueOf(await short.run()), "12");
  });

  it("gives a plain function the value alone", async () => {
    assertEquals(valueOf(await railwayOf((text, suffix = "!") => text + suffix).run("hi")), "hi!");
  });
});
