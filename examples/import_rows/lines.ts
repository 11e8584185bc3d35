import { err, Result } from "@trackside/std";
import { Buffer } from "node:buffer";

/** A line that is not blank. */
export interface Line {
  /** From 1, as an editor counts. */
  number: number;
  /** Its text, or why it has none. */
  text: Result<string, string>;
}

const MAX_LINE_BYTES = 1_000_000;

// It also drops a byte-order mark, which files that were joined have at the start of any line.
const utf8 = new TextDecoder("utf-8", { fatal: true });

/** Tells from its first bytes whether a file is UTF-16, and refuses one that is not text. */
function encodingOf(start: Buffer): "utf-8" | "utf-16le" | "utf-16be" {
  const hex = start.toString("hex", 0, 4);
  if (hex.startsWith("1f8b")) throw new Error("It is compressed with gzip. Unpack it first");
  if (hex === "504b0304") throw new Error("It is a zip file or a spreadsheet, and not NDJSON");
  if (/^(fffe0000|0000feff|..000000|000000..)$/.test(hex)) {
    throw new Error("It is UTF-32, or is not text. Save it as UTF-8");
  }
  // JSON starts in ASCII, so without a byte-order mark a zero byte tells.
  if (/^(fffe|..00)/.test(hex)) return "utf-16le";
  return /^(feff|00)/.test(hex) ? "utf-16be" : "utf-8";
}

async function* asUtf8(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  const decode = (chunk?: Buffer) =>
    Result.try(() => Buffer.from(decoder?.decode(chunk, { stream: chunk !== undefined }) ?? ""))
      .orThrow(() => new Error("It starts as UTF-16, but is damaged or cut short"));
  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
    yield decoder.encoding === "utf-8" ? chunk : decode(chunk);
  }
  yield decode();
}

/**
 * Splits at LF, CRLF or CR. Each line is given as Latin-1, a character for a byte, so that a bad
 * byte spoils only its own line. Of a line that is too long, only enough is kept to tell that.
 */
async function* split(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let unfinished = "";
  let afterCr = false;
  for await (const chunk of chunks) {
    const text = chunk.toString("latin1");
    const lines = (afterCr ? text.replace(/^\n/, "") : text).split(/\r\n?|\n/);
    afterCr = text.endsWith("\r");
    lines[0] = unfinished.length > MAX_LINE_BYTES ? unfinished : unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    yield* lines;
  }
  yield unfinished;
}

function decodeLine(bytes: string): Result<string, string> {
  if (bytes.length > MAX_LINE_BYTES) return err("It is longer than 1 MB");
  return Result.try(
    () => utf8.decode(Buffer.from(bytes, "latin1")).trim(),
    () => "It is not UTF-8. Save the file as UTF-8",
  );
}

/**
 * The lines of a file in UTF-8 or UTF-16, in flat memory.
 *
 * @throws {Error} If the file as a whole is not NDJSON.
 */
export async function* readLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Line> {
  let number = 0;
  let isFirst = true;
  for await (const bytes of split(asUtf8(chunks))) {
    number++;
    const text = decodeLine(bytes);
    if (text.ok && text.value === "") continue;
    if (isFirst && /^(\[\s*(\{|$)|\{$)/.test(text.unwrapOr(bytes))) {
      throw new Error("It is one JSON document. NDJSON has a whole object on each line");
    }
    isFirst = false;
    yield { number, text };
  }
}
