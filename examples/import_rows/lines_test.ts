import { assertEquals, assertRejects } from "@std/assert";
import { Buffer } from "node:buffer";
import { describe, it } from "node:test";
import { gzipSync } from "node:zlib";
import { readLines } from "./lines.ts";

/** Reads bytes in chunks of a size, and gives each line's number with its text or its problem. */
async function read(content, size = 65_536) {
  const bytes = Buffer.from(content);
  async function* chunks() {
    for (let start = 0; start < bytes.length; start += size) {
      yield bytes.subarray(start, start + size);
    }
  }
  const lines = [];
  for await (const { number, text } of readLines(chunks())) {
    lines.push([number, text.ok ? text.value : text.error]);
  }
  return lines;
}

const text = '{"a":"Zoë 🚂"}\n\n \t\n{"b":"\u2028"}\n';
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("readLines()", () => {
  const saved = {
    "LF": text,
    "CRLF": text.replaceAll("\n", "\r\n"),
    "CR": text.replaceAll("\n", "\r"),
    "no last newline": text.trimEnd(),
    "blank lines at the end": `${text}\n\r\n`,
    "a byte-order mark": `\ufeff${text}`,
    "a byte-order mark where two files were joined": text.replace('{"b"', '\ufeff{"b"'),
    "UTF-16LE and CRLF": utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
    "UTF-16BE": utf16(`\ufeff${text}`).swap16(),
    "UTF-16LE and no mark": utf16(text),
    "UTF-16BE and no mark": utf16(text).swap16(),
  };
  for (const [form, content] of Object.entries(saved)) {
    it(`reads a file with ${form}, wherever its chunks end`, async () => {
      for (const size of [4, 5, 6, 7, 9, 19, 65_536]) {
        assertEquals(await read(content, size), [[1, '{"a":"Zoë 🚂"}'], [4, '{"b":"\u2028"}']]);
      }
    });
  }

  it("reads an empty file", async () => {
    assertEquals([await read(""), await read("\ufeff\r\n")], [[], []]);
  });

  it("gives the cause for a line that it cannot read, and reads the next", async () => {
    assertEquals(await read(Buffer.from(`"Zoë"\n${"x".repeat(1_200_000)}\n1`, "latin1")), [
      [1, "It is not UTF-8. Save the file as UTF-8"],
      [2, "It is longer than 1 MB"],
      [3, "1"],
    ]);
  });

  it("says what a file is that is not NDJSON", async () => {
    const refused = [
      [gzipSync(text), "compressed with gzip"],
      ["PK\x03\x04", "a zip file or a spreadsheet"],
      [[0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0], "UTF-32"],
      [utf16(text).subarray(0, -1), "UTF-16, but is damaged or cut short"],
      ['[{"id": 1}]', "one JSON document"],
      ['\n[\n  {"id": 1}\n]', "one JSON document"],
      ['{\n  "id": 1\n}', "one JSON document"],
      [`[${'{"id": 1},'.repeat(120_000)}{}]`, "one JSON document"],
    ];
    for (const [content, cause] of refused) await assertRejects(() => read(content), Error, cause);
  });
});
