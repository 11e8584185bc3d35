import { createHash } from "node:crypto";
import type { Line } from "./lines.ts";

/** How far an import has come. */
export interface Place {
  /** The number of the last line that is saved, or 0. */
  line: number;
  /** A hash of the lines up to there, by which a changed file is noticed. */
  digest: string;
}

/** Follows an import through its file, from the place where the last run stopped. */
export class Bookmark {
  readonly #hash = createHash("sha256");
  #line = 0;

  /** The place after the lines that have been passed. */
  get place(): Place {
    return { line: this.#line, digest: this.#hash.copy().digest("hex") };
  }

  /** Moves past a line. Its ending and encoding do not count, so an editor may change those. */
  pass({ number, text }: Line): void {
    this.#hash.update(`${number} ${text.unwrapOr("")}\n`);
    this.#line = number;
  }

  /**
   * Passes the lines up to `saved`, and gives the rest.
   *
   * @throws {Error} If those lines are not the ones that were imported.
   */
  async *skipTo(saved: Place, lines: AsyncIterable<Line>): AsyncGenerator<Line> {
    let arrived = saved.line === 0;
    for await (const line of lines) {
      if (arrived) {
        yield line;
        continue;
      }
      this.pass(line);
      if (line.number < saved.line) continue;
      arrived = this.place.digest === saved.digest;
      if (!arrived) break;
    }
    if (!arrived) {
      throw new Error(
        `The file has changed at or before line ${saved.line}, which is already imported. ` +
          "Put the old file back, or start again with a new --db",
      );
    }
  }
}
