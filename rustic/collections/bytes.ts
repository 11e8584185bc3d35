import { misuse, outOfRange } from "../../option/_shared/check.ts";
import { none, type Option, some } from "../../option/mod.ts";
import { err, ok, type Result } from "../../result/mod.ts";
import { checkCount, checkIndex, isIndex } from "../_core/check.ts";
import { Hidden } from "../_core/hidden.ts";
import { printAs, showList } from "../_core/print.ts";

/**
 * Why `tryToStr` refused: the bytes are not UTF-8.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Bytes } from "@trackside/std/rustic";
 *
 * assertEquals(Bytes.from([104, 105, 255]).tryToStr().unwrapErr().validUpTo, 2);
 * ```
 */
export class Utf8Error extends Error {
  /** Always `"Utf8Error"`. */
  override readonly name = "Utf8Error";
  /** How many bytes from the start are valid. */
  readonly validUpTo: number;

  /** An error for the sequence that starts at `validUpTo`. */
  constructor(validUpTo: number) {
    super(`Cannot decode text: the bytes at index ${validUpTo} are not valid UTF-8`);
    this.validUpTo = validUpTo;
  }
}

// `splitOff` copies a part up to this size, so that a small frame keeps no large buffer alive.
const SMALL = 65_536;

/**
 * A growable buffer of bytes. Writing is amortised O(1) a byte. What goes in and what comes out is
 * copied, so no one else can change it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Bytes } from "@trackside/std/rustic";
 *
 * const line = Bytes.from("GET");
 * line.put(32);
 * line.putStr("/é");
 * assertEquals([line.length, line.toStr()], [7, "GET /é"]);
 * ```
 */
export class Bytes implements Iterable<number> {
  // An object of its own, so that a frozen Bytes can still grow.
  private readonly room = {
    used: 0,
    /** The bytes in use, and then spare room. No other Bytes sees any of it. */
    store: new Hidden<Uint8Array>(new Uint8Array(0)),
  };
  /** A view of the bytes in use. */
  declare private readonly bytes: Uint8Array;

  // Test matchers see only own, enumerable properties, and must not see the spare room.
  static readonly #view: PropertyDescriptor = {
    enumerable: true,
    get(this: Bytes) {
      return this.room.store.get().subarray(0, this.room.used);
    },
  };

  static {
    printAs(this.prototype, ({ bytes }) => `Bytes(${showList(bytes, bytes.length, String)})`);
  }

  /** An empty buffer. */
  constructor() {
    Object.defineProperty(this, "bytes", Bytes.#view);
  }

  /** A buffer of text as UTF-8, or of a copy of some bytes. */
  static from(source: string | ArrayBufferLike | ArrayBufferView | Iterable<number>): Bytes {
    const made = new Bytes();
    if (typeof source === "string") made.putStr(source);
    else made.putBytes(source);
    return made;
  }

  /** A buffer of `length` zeros. */
  static zeroed(length: number): Bytes {
    checkCount("make Bytes", "length", length);
    const made = new Bytes();
    made.makeRoom(length);
    made.room.used = length;
    return made;
  }

  /** An empty buffer, for `defaultOf`. */
  static default(): Bytes {
    return new Bytes();
  }

  /** The number of bytes. */
  get length(): number {
    return this.room.used;
  }

  /**
   * Adds one byte.
   *
   * @throws {RangeError} If it is not an integer from 0 to 255.
   */
  put(byte: number): void {
    checkByte(byte);
    this.makeRoom(1)[this.room.used++] = byte;
  }

  /**
   * Adds bytes: those of a buffer or `DataView`, or the numbers of any iterable.
   *
   * @throws {RangeError} If one is not an integer from 0 to 255. None is then added.
   */
  putBytes(source: ArrayBufferLike | ArrayBufferView | Iterable<number>): void {
    const bytes = source instanceof Bytes ? source.bytes : toUint8Array(source);
    this.makeRoom(bytes.length).set(bytes, this.room.used);
    this.room.used += bytes.length;
  }

  /** Adds text as UTF-8. A lone surrogate becomes U+FFFD. */
  putStr(text: string): void {
    if (typeof text !== "string") throw misuse("put text", "text", "a string", text);
    // A call to the encoder costs as much as hundreds of ASCII characters copied here.
    const buffer = this.makeRoom(text.length);
    let index = 0;
    for (; index < text.length && text.charCodeAt(index) < 0x80; index++) {
      buffer[this.room.used + index] = text.charCodeAt(index);
    }
    this.room.used += index;
    if (index < text.length) this.putBytes(encode(text.slice(index)));
  }

  /** The byte at `index`. */
  get(index: number): Option<number> {
    return isIndex(index, this.room.used) ? some(this.room.store.get()[index]!) : none();
  }

  /**
   * Moves the bytes from `index` on into a new buffer, in O(1). Two parts of over 64 KiB each share
   * their memory, so either keeps all of it alive.
   *
   * @throws {Panic} If `index` is not from 0 to the length.
   */
  splitOff(index: number): Bytes {
    checkIndex("splitOff", index, this.room.used, this.room.used + 1);
    const buffer = this.room.store.get();
    const tail = new Bytes();
    tail.room.used = this.room.used - index;
    if (tail.room.used <= Math.min(index, SMALL)) {
      tail.room.store = new Hidden(buffer.slice(index, this.room.used));
    } else {
      tail.room.store = new Hidden(buffer.subarray(index));
      this.room.store = new Hidden(
        index <= SMALL ? buffer.slice(0, index) : buffer.subarray(0, index),
      );
    }
    this.room.used = index;
    return tail;
  }

  /** A copy of the bytes. */
  toBytes(): ReturnType<Uint8Array["slice"]> {
    // That type is what `Response` and `Blob` accept, in a spelling older compilers know too.
    return this.bytes.slice();
  }

  /** The bytes as text, with U+FFFD for what is not UTF-8. A byte-order mark is kept. */
  toStr(): string {
    return decode(this.bytes, false);
  }

  /** The bytes as text, if they are UTF-8. */
  tryToStr(): Result<string, Utf8Error> {
    try {
      return ok(decode(this.bytes, true));
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      return err(new Utf8Error(validPrefix(this.bytes)));
    }
  }

  /** The bytes as numbers, which `Bytes.from` reads back from JSON. */
  toJSON(): number[] {
    return Array.from(this.bytes);
  }

  /** Reads the bytes in order. */
  [Symbol.iterator](): Iterator<number> {
    return this.bytes.values();
  }

  /** The buffer, with room for `additional` more bytes. */
  private makeRoom(additional: number): Uint8Array {
    const buffer = this.room.store.get();
    const needed = this.room.used + additional;
    if (needed <= buffer.length) return buffer;
    const larger = new Uint8Array(Math.max(needed, buffer.length * 2));
    larger.set(buffer);
    this.room.store = new Hidden(larger);
    return larger;
  }
}

function checkByte(byte: number): number {
  if (isIndex(byte, 256)) return byte;
  throw outOfRange("put a byte", "byte", "an integer from 0 to 255", byte);
}

function toUint8Array(source: ArrayBufferLike | ArrayBufferView | Iterable<number>): Uint8Array {
  if (source instanceof Uint8Array) return source;
  // An Option or a Result is iterable, but only for `yield*`.
  if (typeof source === "object" && source !== null && !(Symbol.for("trackside.kind") in source)) {
    if (Symbol.iterator in source) return Uint8Array.from(source, checkByte);
    if (ArrayBuffer.isView(source)) {
      return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
    }
    // The tag also tells a buffer of another realm, and a shared one.
    if (/ArrayBuffer$/.test(source[Symbol.toStringTag])) return new Uint8Array(source);
  }
  throw misuse("put bytes", "source", "a buffer or an iterable of bytes", source);
}

function encode(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function decode(bytes: Uint8Array, fatal: boolean): string {
  return new TextDecoder("utf-8", { fatal, ignoreBOM: true }).decode(bytes);
}

/** The decoder does not say where it failed. Lossy text, encoded again, first differs there. */
function validPrefix(bytes: Uint8Array): number {
  const mended = encode(decode(bytes, false));
  let index = mended.findIndex((byte, at) => byte !== bytes[at]);
  // The bad bytes may begin as U+FFFD does, so step back over continuation bytes.
  while ((mended[index]! & 0xc0) === 0x80) index--;
  return index;
}
