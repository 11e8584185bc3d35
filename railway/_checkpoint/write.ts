import { hide, mark } from "../_core/kind.ts";
import { messageOf } from "../_core/text.ts";
import type { Plan } from "../_define/plan.ts";
import { quote } from "../_shared/show.ts";
import type { Checkpoint } from "../checkpoint.ts";
import { needsFormat2, type Progress } from "./progress.ts";
import { encodeProgress } from "./progress_json.ts";
import { encodeStory, type Story } from "./story.ts";
import { encodeValue } from "./value_json.ts";

/** How the message begins when a value cannot go into a checkpoint. */
export const UNWRITABLE = "Cannot write a checkpoint";

/** What changes from one checkpoint of a railway to the next. */
export interface Position {
  readonly runId: string;
  readonly phase: string | undefined;
  readonly value: unknown;
  readonly story: Story;
  readonly progress: Progress | undefined;
}

/** The error for what cannot be stored, at that phase or item. */
export function unwritable(plan: Plan, phase: string | undefined, problem: string): string {
  const place = phase === undefined ? "" : ` at phase ${quote(phase)}`;
  return `${UNWRITABLE} of railway ${quote(plan.name)}${place}: ${problem}`;
}

/**
 * Encodes a whole value, through the railway's codec. It shares no object with `value`.
 *
 * @throws {TypeError} If it cannot be stored.
 */
export function encodeWhole(plan: Plan, phase: string | undefined, value: unknown): unknown {
  const { codec } = plan;
  try {
    return encodeValue(codec ? codec.encode(value) : value);
  } catch (cause) {
    const hint = codec ? "" : " (use plain data, or give the railway a codec)";
    throw new TypeError(unwritable(plan, phase, messageOf(cause) + hint), codec && { cause });
  }
}

function formatOf(plan: Plan, progress: Progress | undefined): 1 | 2 {
  return needsFormat2(progress) ? 2 : plan.format;
}

/** A checkpoint as plain data, given a position whose value is already encoded. */
export function writeCheckpoint(plan: Plan, position: Position): Record<string, unknown> {
  const { runId, phase, value, story, progress } = position;
  const format = formatOf(plan, progress);
  const data: Record<string, unknown> = {
    format,
    railway: plan.name,
    version: plan.version,
    runId,
    phase,
    value,
    failures: [],
  };
  // Most saves are of runs that have not failed.
  if (story.history.length > 0 || story.error !== undefined) {
    Object.assign(data, encodeStory(plan, story));
  }
  if (plan.codec) data["codec"] = true;
  // A count of attempts is all the progress that format 1 has. Its first readers ignore that.
  if (progress && (format === 2 || progress.retries.size > 0)) {
    Object.assign(data, encodeProgress(progress, (whole) => encodeWhole(plan, phase, whole)));
  }
  return data;
}

/** What a checkpoint's own fields do not say. */
interface Background {
  readonly plan: Plan;
  readonly story: Story;
}

/** The story of a checkpoint in memory. A copy of one has only the history. */
export function storyOf(checkpoint: object, history: readonly unknown[]): Story {
  const { story }: Partial<Background> = Reflect.get(checkpoint, "~background") ?? {};
  return story?.history === history
    ? story
    : { error: history[0], history, omitted: 0, stored: [] };
}

/** A checkpoint in memory, where the values can be anything. */
export class LiveCheckpoint implements Checkpoint {
  static readonly marked = /* @__PURE__ */ mark(this);
  declare readonly format: 1 | 2;
  declare readonly railway: string;
  declare readonly version: number;
  declare readonly runId: string;
  declare readonly phase: string;
  declare readonly value: unknown;
  declare readonly history: readonly unknown[];
  declare readonly progress?: Progress;
  declare private readonly "~background"?: Background;

  constructor(plan: Plan, position: Position & { phase: string }) {
    const { story, progress } = position;
    this.format = formatOf(plan, progress);
    this.railway = plan.name;
    this.version = plan.version;
    this.runId = position.runId;
    this.phase = position.phase;
    this.value = position.value;
    this.history = story.history;
    if (this.format === 2 && progress) this.progress = progress;
    // Hiding a field is slow beside a short run, and most checkpoints have nothing to hide.
    const isSimple = story.stored.length === 0 && story.error === story.history[0];
    if (!isSimple || plan.codec || plan.classes || plan.redact) {
      hide(this, "~background", { plan, story });
    }
  }

  toJSON(): Record<string, unknown> {
    const { format, railway: name, version, runId, phase, progress } = this;
    const plan = this["~background"]?.plan ?? { name, version, format, phases: [] };
    const value = encodeWhole(plan, phase, this.value);
    const story = storyOf(this, this.history);
    return writeCheckpoint(plan, { runId, phase, value, story, progress });
  }
}
