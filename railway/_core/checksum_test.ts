import { assertEquals } from "@std/assert";
import { it } from "node:test";
import { checksum } from "./checksum.ts";

it("checksum() gives FNV-1a's answers, and the one in a stored job", () => {
  assertEquals(["", "a", '{"cents":900}'].map(checksum), ["811c9dc5", "e40c292c", "7a7b1305"]);
});
