import { mark } from "../_core/kind.ts";
import { messageOf } from "../_core/text.ts";
import type { Plan } from "../_define/plan.ts";
import { quote } from "../_shared/show.ts";
import type { Checkpoint } from "../checkpoint.ts";
import { encodeFailure } from "./failure_json.ts";
import { encodeValue } from "./value_json.ts";

/** How the message begins when a value cannot go into a checkpoint. */
export const UNWRITABLE = "Cannot write a checkpoint";

/** What changes from one checkpoint of a railway to the next. */
export interface Position {
  readonly runId: string;
  readonly phase: string | undefined;
  readonly value: unknown;
  readonly history: readonly unknown[];
}

/** Format 1 of a checkpoint. It shares no object with the run, so later changes do not show. */
export function writeCheckpoint(plan: Plan, position: Position): Record<string, unknown> {
  const { name, version, codec } = plan;
  const { runId, phase, history } = position;
  let value: unknown;
  try {
    value = encodeValue(codec ? codec.encode(position.value) : position.value);
  } catch (cause) {
    const place = phase === undefined ? "" : ` at phase ${quote(phase)}`;
    const hint = codec ? "" : " (use plain data, or give the railway a codec)";
    throw new TypeError(
      `${UNWRITABLE} of railway ${quote(name)}${place}: ${messageOf(cause)}${hint}`,
      codec && { cause },
    );
  }
  // `failures` and not `history`: the key tells a reader that the values beside it are encoded.
  const failures = history.map(encodeFailure);
  return {
    format: 1,
    railway: name,
    version,
    runId,
    phase,
    value,
    failures,
    ...codec && { codec: true },
  };
}

/** A checkpoint in memory, where the value can be anything. */
export class LiveCheckpoint implements Checkpoint {
  static readonly marked = /* @__PURE__ */ mark(this);
  readonly format = 1;
  readonly railway: string;
  readonly version: number;
  readonly runId: string;
  readonly phase: string;
  readonly value: unknown;
  readonly history: readonly unknown[];
  readonly #plan: Plan;

  constructor(plan: Plan, position: Position & { phase: string }) {
    this.railway = plan.name;
    this.version = plan.version;
    this.runId = position.runId;
    this.phase = position.phase;
    this.value = position.value;
    this.history = position.history;
    this.#plan = plan;
  }

  toJSON(): Record<string, unknown> {
    return writeCheckpoint(this.#plan, this);
  }
}
