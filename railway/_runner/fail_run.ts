import { hasEnded, openCheckpoint, type Saved } from "../_checkpoint/open.ts";
import { encodeValue } from "../_checkpoint/value_json.ts";
import { writeCheckpoint } from "../_checkpoint/write.ts";
import type { Plan } from "../_define/plan.ts";
import type { RowKeeper } from "../_sql/row_keeper.ts";

/** Leaves what a codec wrote as it is. */
const AS_WRITTEN = { encode: (value: unknown) => value, decode: (value: unknown) => value };

/** The record of `saved` with one more failure. It keeps its version and its values. */
function failedRecord(plan: Plan, saved: Saved, id: string, error: unknown): string {
  const { format, version, runId = id, phase, story, progress } = saved;
  progress.retries.clear();
  const codec = saved.usesCodec ? AS_WRITTEN : undefined;
  const record = writeCheckpoint({ ...plan, format, version, codec }, {
    runId,
    phase,
    value: encodeValue(saved.value),
    story: {
      ...story,
      error: progress.undoing ? story.error : error,
      history: [error, ...story.history],
    },
    progress,
  });
  return JSON.stringify({ ...record, status: "failed" });
}

/**
 * Fails a held run where it was last saved, and undoes nothing. It calls neither `migrate` nor the
 * codec, since they may be what is wrong. Gives `false` if the record cannot be read.
 */
export async function failRun(
  plan: Plan,
  keeper: RowKeeper,
  id: string,
  error: unknown,
): Promise<boolean> {
  const text = await keeper.load();
  let saved: Saved;
  try {
    saved = openCheckpoint(plan, text);
  } catch {
    return false;
  }
  const { status, version, phase, progress } = saved;
  // Only a record that was put back by hand has ended while its row has not.
  if (hasEnded(status)) await keeper.release(status, undefined);
  else {
    const state = { version, phase, undoing: progress.undoing !== undefined };
    await keeper.saveAsFailed(failedRecord(plan, saved, id, error), state);
  }
  return true;
}
