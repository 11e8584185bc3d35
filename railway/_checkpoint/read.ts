import { isRecord } from "../_core/kind.ts";
import { decodeText, messageOf, parseJson } from "../_core/text.ts";
import type { Plan } from "../_define/plan.ts";
import { quote, show } from "../_shared/show.ts";
import { RailwayError } from "../error.ts";
import { decodeFailure } from "./failure_json.ts";
import { decodeValue } from "./value_json.ts";

/** A checkpoint or a store's record, decoded and brought to the railway's version. */
export type Saved =
  & { runId: string | undefined; value: unknown; history: readonly unknown[] }
  & (
    | { finished: undefined; phase: string }
    | { finished: "completed" | "stopped"; phase: string | undefined }
  );

function refusal(plan: Plan, problem: string, options?: ErrorOptions): RailwayError {
  const message = `Cannot resume railway ${quote(plan.name)}: ${problem}`;
  return new RailwayError("bad-checkpoint", message, options);
}

function wrong(field: string, value: unknown): TypeError {
  return new TypeError(`its "${field}" is ${value === undefined ? "missing" : show(value)}`);
}

/** Decodes `source` as far as it can be without calling the user's code. */
function open(plan: Plan, source: unknown): Saved & { version: number; usesCodec: boolean } {
  const text = source instanceof Uint8Array ? decodeText(source) : source;
  const data = typeof text === "string" ? parseJson(text) : text;
  if (!isRecord(data)) throw refusal(plan, `expected a checkpoint, got ${show(data)}`);

  const { format, railway, version, runId, status, phase, value, history, failures, codec } = data;
  if (typeof format === "number" && format > 1) {
    throw refusal(plan, `the checkpoint has the newer format ${format}, and this release reads 1`);
  }
  if (format !== 1) throw wrong("format", format);
  if (typeof railway !== "string") throw wrong("railway", railway);
  if (railway !== plan.name) {
    throw refusal(plan, `the checkpoint belongs to railway ${quote(railway)}`);
  }
  if (typeof version !== "number") throw wrong("version", version);
  if (runId !== undefined && typeof runId !== "string") throw wrong("runId", runId);
  if (codec !== undefined && codec !== true) throw wrong("codec", codec);

  let held: Pick<Saved, "value" | "history">;
  if (typeof text !== "string" && failures === undefined && Array.isArray(history)) {
    held = { value, history };
  } else {
    if (!Array.isArray(failures)) throw wrong("failures", failures);
    if (value === undefined) throw wrong("value", value);
    held = {
      value: decodeValue(value),
      history: failures.map((failure) => decodeFailure(failure)),
    };
  }

  const common = { ...held, runId, version, usesCodec: codec === true };
  if (phase !== undefined && typeof phase !== "string") throw wrong("phase", phase);
  if (status === "completed" || status === "stopped") return { ...common, finished: status, phase };
  if (status !== undefined && status !== "running" && status !== "failed") {
    throw wrong("status", status);
  }
  if (phase === undefined) throw wrong("phase", phase);
  return { ...common, finished: undefined, phase };
}

/** Like `open`, but whatever is wrong is thrown as a `"bad-checkpoint"` error. */
export function openCheckpoint(plan: Plan, source: unknown): ReturnType<typeof open> {
  try {
    return open(plan, source);
  } catch (thrown) {
    if (thrown instanceof RailwayError) throw thrown;
    throw refusal(plan, `the checkpoint is damaged: ${messageOf(thrown)}`);
  }
}

/** Reads a checkpoint in any of its forms. Rejects only with a `"bad-checkpoint"` error. */
export async function readCheckpoint(plan: Plan, source: unknown): Promise<Saved> {
  const { version, usesCodec, ...saved } = openCheckpoint(plan, source);
  if (usesCodec) {
    if (!plan.codec) throw refusal(plan, "the checkpoint needs a codec, and the railway has none");
    try {
      saved.value = plan.codec.decode(saved.value);
    } catch (cause) {
      throw refusal(plan, `the codec cannot decode the value: ${messageOf(cause)}`, { cause });
    }
  }
  if (saved.finished !== undefined || version === plan.version) return saved;

  const versions = `the checkpoint has version ${version}, the railway has version ${plan.version}`;
  if (!plan.migrate) throw refusal(plan, `${versions}, and there is no migrate option`);
  let migrated: unknown;
  try {
    migrated = await plan.migrate({ version, phase: saved.phase, value: saved.value });
  } catch (cause) {
    throw refusal(plan, `${versions}, and migrate threw: ${messageOf(cause)}`, { cause });
  }
  if (!isRecord(migrated) || typeof migrated["phase"] !== "string" || !("value" in migrated)) {
    throw refusal(plan, `${versions}, and migrate gave ${show(migrated)}, not { phase, value }`);
  }
  return { ...saved, phase: migrated["phase"], value: migrated["value"] };
}
