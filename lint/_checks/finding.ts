import type { Node } from "./compiler.ts";
import type { Held, Noun } from "./held.ts";
import type { Syntax } from "./syntax.ts";
import type { Types } from "./types.ts";

/** What a check works with. */
export interface Tools {
  readonly syntax: Syntax;
  readonly types: Types;
}

/** A change that an editor can offer: a keyword, and the text to put around the node for it. */
export interface Mend {
  readonly keyword: "yield*" | "return" | "void";
  readonly before: string;
  readonly after: string;
}

/** One dropped value. */
export interface Finding {
  readonly node: Node;
  readonly kind: "dropped" | "notYielded" | "notReturned" | "notAwaited" | "notRead";
  /** What was dropped, then how to mend it. */
  readonly message: string;
  readonly mends: readonly Mend[];
}

const NAMES: Readonly<Record<Noun, readonly [one: string, many: string]>> = {
  "result": ["a Result", "Results"],
  "async-result": ["an AsyncResult", "AsyncResults"],
  "outcome": ["a railway's outcome", "railway outcomes"],
  "error": ["an IsErr failure", "IsErr failures"],
  "fail": ["a fail()", "fail() values"],
  "stop": ["a stop()", "stop() values"],
  "run": ["a lane's run", "lane runs"],
};

/** Names a value at the start of a sentence, as in "A promise of an array of Results". */
export function subject({ noun, wrappers }: Held): string {
  let name = "";
  let many = false;
  for (const wrapper of wrappers) {
    name += many ? `${wrapper}s of ` : wrapper === "array" ? "an array of " : "a promise of ";
    many ||= wrapper === "array";
  }
  return `A${(name + NAMES[noun][many ? 1 : 0]).slice(1)}`;
}
