import { messageOf } from "../_core/text.ts";
import { listNames, type Phase, phaseNamed, type Plan } from "../_define/plan.ts";
import { quote, show } from "../_shared/show.ts";
import { RailwayError } from "../error.ts";
import { migrate } from "./migrate.ts";
import { hasEnded, openCheckpoint, refusal, type Saved } from "./open.ts";
import { leavePhase, type Progress } from "./progress.ts";

/** Has the railway's codec read the whole values, if one wrote them. */
function withoutCodec(plan: Plan, saved: Saved): Saved {
  const { codec } = plan;
  if (!saved.usesCodec) return saved;
  if (!codec) throw refusal(plan, "the checkpoint needs a codec, and the railway has none");
  try {
    const value = codec.decode(saved.value);
    const finished = saved.progress.finished.map((entry) => ({
      ...entry,
      input: codec.decode(entry.input),
      ...!entry.items && { output: codec.decode(entry.output) },
    }));
    return { ...saved, value, progress: { ...saved.progress, finished }, usesCodec: false };
  } catch (cause) {
    throw refusal(plan, `the codec cannot decode the value: ${messageOf(cause)}`, { cause });
  }
}

/** The kind of phase that the run has begun, if it has saved anything of it. */
function begun({ items, wakeAt, deadline }: Progress): Phase["kind"] | undefined {
  if (items.size > 0) return "each";
  return wakeAt !== undefined ? "sleep" : deadline !== undefined ? "waitFor" : undefined;
}

function unmatched(plan: Plan, what: string, name: unknown): RailwayError {
  const problem = `the checkpoint has ${what} ${show(name)}, which matches no phase`;
  const message = `Cannot resume railway ${quote(plan.name)}: ${problem}`;
  return new RailwayError("unknown-phase", `${message} (phases: ${listNames(plan.phases)})`);
}

/** Throws unless all that the run has saved belongs to a phase. It stood at `was` before `migrate`. */
function fit(plan: Plan, { phase, progress }: Saved, was: string): void {
  for (const entry of progress.finished) {
    if (phaseNamed(plan, entry.phase)?.kind !== (entry.items ? "each" : "phase")) {
      throw unmatched(plan, `the finished ${entry.items ? "fan-out" : "phase"}`, entry.phase);
    }
  }
  const kind = begun(progress);
  // If the old name is gone, `migrate` renamed the phase. Otherwise it sent the run elsewhere.
  const left = phase === was ? undefined : phaseNamed(plan, was);
  const now = phaseNamed(plan, phase);
  if (kind === "each" && now && (left || now.kind !== kind)) {
    throw unmatched(plan, "finished items of the fan-out", was);
  }
  if (kind && now && (left ?? now).kind !== kind) throw unmatched(plan, `the ${kind}`, was);
  if (left) leavePhase(progress);
}

/**
 * Reads a checkpoint in any of its forms, and brings it to the railway's version. It rejects only
 * with a `RailwayError` of kind `"bad-checkpoint"` or `"unknown-phase"`.
 */
export async function readCheckpoint(
  plan: Plan,
  source: unknown,
  leavesNewer = false,
): Promise<Saved> {
  const opened = openCheckpoint(plan, source);
  const { status, version, phase } = opened;
  if (hasEnded(status) || phase === undefined) return withoutCodec(plan, opened);
  if (leavesNewer && version > plan.version) {
    const versions = `version ${version}, the railway has version ${plan.version}`;
    throw refusal(plan, `the checkpoint has the newer ${versions}`);
  }
  const decoded = withoutCodec(plan, opened);
  const saved = version === plan.version ? decoded : await migrate(plan, { ...decoded, phase });
  fit(plan, saved, phase);
  return saved;
}
