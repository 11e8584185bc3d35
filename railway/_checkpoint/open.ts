import { isRecord } from "../_core/kind.ts";
import { decodeText, messageOf, parseJson } from "../_core/text.ts";
import type { Plan } from "../_define/plan.ts";
import { quote, show } from "../_shared/show.ts";
import { RailwayError } from "../error.ts";
import { flag, text, wrong } from "./fields.ts";
import { copyProgress, noProgress, type Progress } from "./progress.ts";
import { decodeProgress } from "./progress_json.ts";
import { decodeStory, type Story } from "./story.ts";
import { decodeValue } from "./value_json.ts";
import { storyOf } from "./write.ts";

/** The newest format that this release reads. */
export const FORMAT = 2;

/** The statuses of a run that nothing continues. */
const ENDED = ["completed", "stopped", "undone", "cancelled"] as const;

/** The `status` of a store's record. A checkpoint has none, and counts as failed. */
export type RecordStatus = "running" | "failed" | typeof ENDED[number];

/** A checkpoint or a store's record, decoded. */
export interface Saved {
  readonly format: 1 | 2;
  readonly runId: string | undefined;
  readonly version: number;
  readonly status: RecordStatus;
  /** Only a run that has ended can be without one. */
  readonly phase: string | undefined;
  readonly value: unknown;
  readonly story: Story;
  readonly progress: Progress;
  /** Whether a codec wrote the whole values, and has not yet read them. */
  readonly usesCodec: boolean;
}

/** Whether nothing continues a run of that status. */
export function hasEnded(status: unknown): status is typeof ENDED[number] {
  return ENDED.some((ended) => ended === status);
}

/** The error for a checkpoint that cannot be continued. */
export function refusal(plan: Plan, problem: string, options?: ErrorOptions): RailwayError {
  const message = `Cannot resume railway ${quote(plan.name)}: ${problem}`;
  return new RailwayError("bad-checkpoint", message, options);
}

type Held = Pick<Saved, "value" | "story" | "progress">;

function heldInMemory(data: Record<string, unknown>, history: unknown[]): Held {
  const { format, value, progress } = data;
  if (format === 2 && !(isRecord(progress) && progress["items"] instanceof Map)) {
    throw wrong("progress", progress);
  }
  return {
    value,
    story: storyOf(data, history),
    // It was never text, so it is as a run left it.
    progress: format === 2 ? copyProgress(progress as Progress) : noProgress(),
  };
}

function heldAsJson(plan: Plan, data: Record<string, unknown>): Held {
  const story = decodeStory(plan, data);
  if (data["value"] === undefined) throw wrong("value", undefined);
  return { value: decodeValue(data["value"]), story, progress: decodeProgress(data, story.error) };
}

function open(plan: Plan, source: unknown): Saved {
  const given = source instanceof Uint8Array ? decodeText(source) : source;
  const data = typeof given === "string" ? parseJson(given) : given;
  if (!isRecord(data)) throw refusal(plan, `expected a checkpoint, got ${show(data)}`);

  const { format, railway, version, runId, status = "failed", phase, history, failures } = data;
  if (typeof format === "number" && format > FORMAT) {
    const problem = `has the newer format ${format}, and this release reads up to ${FORMAT}`;
    throw refusal(plan, `the checkpoint ${problem}`);
  }
  if (format !== 1 && format !== 2) throw wrong("format", format);
  if (text("railway", railway) !== plan.name) {
    throw refusal(plan, `the checkpoint belongs to railway ${quote(String(railway))}`);
  }
  if (typeof version !== "number") throw wrong("version", version);
  if (runId !== undefined && typeof runId !== "string") throw wrong("runId", runId);
  const usesCodec = flag("codec", data["codec"]);

  const held = typeof given !== "string" && failures === undefined && Array.isArray(history)
    ? heldInMemory(data, history)
    : heldAsJson(plan, data);
  if (status !== "running" && status !== "failed" && !hasEnded(status)) {
    throw wrong("status", status);
  }
  if ((status === "undone" || status === "cancelled") && !held.progress.undoing) {
    throw wrong("undoing", undefined);
  }
  const at = phase === undefined && hasEnded(status) ? undefined : text("phase", phase);
  return { ...held, format, runId, version, status, phase: at, usesCodec };
}

/**
 * Decodes a checkpoint in any of its forms, as far as it can be without calling the user's code.
 *
 * @throws {RailwayError} Of kind `"bad-checkpoint"`, whatever is wrong.
 */
export function openCheckpoint(plan: Plan, source: unknown): Saved {
  try {
    return open(plan, source);
  } catch (thrown) {
    if (thrown instanceof RailwayError) throw thrown;
    throw refusal(plan, `the checkpoint is damaged: ${messageOf(thrown)}`);
  }
}
