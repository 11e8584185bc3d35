import type { Progress } from "../_checkpoint/progress.ts";
import { learnFromResult } from "../_checkpoint/siblings.ts";
import { redacted, type Story } from "../_checkpoint/story.ts";
import { LiveCheckpoint } from "../_checkpoint/write.ts";
import { hide, KIND } from "../_core/kind.ts";
import type { Phase, Plan } from "../_define/plan.ts";
import { type Ending, Failure, Success } from "../_outcome/ending.ts";
import { describe, type Telling } from "../_outcome/report.ts";
import { quote } from "../_shared/show.ts";
import { kindOf, RailwayError } from "../error.ts";
import type { RailwayRunOptions } from "../options.ts";

/** The fields that the kinds of value which steer a run have between them. */
interface Marked {
  [KIND]?: unknown;
  ok?: boolean;
  status?: string;
  value?: unknown;
  error?: unknown;
  history?: readonly unknown[];
  undone?: unknown;
  checkpoint?: unknown;
  /** A run that did not turn back itself passes on here that an inner one did. */
  "~inner"?: Run["inner"];
}

/** The options that a run keeps. */
export type RunOptions = Pick<RailwayRunOptions, "signal" | "onEvent" | "id">;

/** The place of a run that has not been put at a phase: it has no checkpoint. */
export const NOWHERE = -1;

const NONE: readonly unknown[] = [];
const NO_STORY: Story = { error: undefined, history: NONE, omitted: 0, stored: NONE };

function randomId(): string {
  // Browsers have `randomUUID` only on secure pages.
  return crypto.randomUUID?.() ?? crypto.getRandomValues(new Uint32Array(4)).join("-");
}

/** How a report tells the story. What a record held has been redacted already. */
function tellingOf(plan: Plan, { history, omitted, stored }: Story): Telling {
  const fresh = history.length - stored.length;
  return { omitted, shown: (entry, index) => index < fresh ? redacted(plan, entry) : entry };
}

/** The state of one run. Fields are `declare`d, since initialisers slow a short run down. */
export class Run {
  declare readonly plan: Plan;
  /** What ends the work in hand. Where a run can be cancelled, it differs from phase to phase. */
  declare signal: AbortSignal | undefined;
  declare readonly onEvent: RailwayRunOptions["onEvent"];
  declare readonly started: number;
  /** The id, once it is given or has been asked for. */
  declare knownId: string | undefined;
  declare status: "running" | "completed" | "stopped" | "failed";
  /** The position of the phase to run next, or of the one that stopped or failed. */
  declare index: number;
  /** The position after the last phase to run. */
  declare end: number;
  /** The name of the last phase entered. */
  declare phase: string | undefined;
  /** The input of the phase at `index`, or the value that the run ended with. */
  declare value: unknown;
  declare error: unknown;
  /** Oldest first, so that adding one is cheap. */
  declare failures: unknown[] | undefined;

  // Most runs never have the next three, and are a few percent faster for not setting them.

  /** The oldest of the failures, as a checkpoint had them. */
  declare past?: Story;
  /** A run in memory has none unless it can undo, fan out or wait. */
  declare progress?: Progress;
  /** Set when the failure is that of an inner railway which has turned back, and so is final. */
  declare inner?: "undone" | "undoing" | undefined;

  constructor(plan: Plan, options: RunOptions | undefined) {
    this.plan = plan;
    this.signal = options?.signal;
    this.onEvent = options?.onEvent;
    this.started = performance.now();
    this.knownId = options?.id;
    this.status = "running";
    this.index = NOWHERE;
    this.end = plan.phases.length;
    this.phase = undefined;
    this.value = undefined;
    this.error = undefined;
    this.failures = undefined;
  }

  get id(): string {
    return this.knownId ??= randomId();
  }

  /** The failures so far. Once the run has turned back, its error is the one that turned it. */
  get story(): Story {
    const { past, progress, failures } = this;
    if (!failures) return NO_STORY;
    const history = failures.slice().reverse();
    const newest = this.status === "failed" ? this.error : history[0];
    const error = progress?.undoing ? progress.undoing.error : newest;
    return { error, history, omitted: past?.omitted ?? 0, stored: past?.stored ?? NONE };
  }

  /** A run for one item or undo of this one, which succeeds or fails by itself. */
  fork(name: string): Run {
    const { plan, signal, onEvent, id } = this;
    const fork = new Run(plan, { signal, onEvent, id });
    fork.phase = name;
    return fork;
  }

  /** Moves a fork's failures into this run's history. An abort is the run's own to tell, once. */
  absorb(fork: Run): void {
    for (const failure of fork.failures ?? []) {
      if (!fork.signal?.aborted || kindOf(failure) !== "aborted") this.remember([failure]);
    }
    fork.failures = undefined;
  }

  /** The phase to run now, or `undefined` when the run is over. */
  get next(): Phase | undefined {
    return this.status === "running" && this.index < this.end
      ? this.plan.phases[this.index]
      : undefined;
  }

  /** Puts the run before the phase at `index`. */
  place(index: number, value: unknown): void {
    this.index = index;
    this.value = value;
  }

  /** Does what a phase's return value says. */
  accept(returned: unknown): void {
    // Looking for the mark on a primitive would be correct, but slow on Bun.
    const marked: Marked | null = typeof returned === "object" ? returned : null;
    const kind = marked?.[KIND];
    if (marked && kind !== undefined) this.steer(kind, marked);
    else this.pass(returned);
  }

  private pass(value: unknown): void {
    if (value !== undefined) this.value = value;
    this.index++;
  }

  private steer(kind: unknown, marked: Marked): void {
    if (kind === "railway-stop" || (kind === "outcome" && marked.status === "stopped")) {
      this.value = marked.value;
      this.status = "stopped";
    } else if (kind === "result" || kind === "outcome") {
      if (marked.ok) return this.pass(marked.value);
      this.fail(marked.error, marked.history);
      learnFromResult(marked);
      if (marked.undone) this.inner = marked.checkpoint ? "undoing" : "undone";
      else if (kind === "outcome" && marked["~inner"]) this.inner = marked["~inner"];
    } else if (kind === "railway-fail") this.fail(marked.error);
    else if (kind === "is-err") this.fail(marked);
    else this.pass(marked);
  }

  /** Adds entries, given newest first, to the history. */
  remember(history: readonly unknown[]): void {
    const failures = this.failures ??= [];
    for (let i = history.length - 1; i >= 0; i--) failures.push(history[i]);
  }

  /** Fails with `error`. `history` is what to remember of that, if not the error alone. */
  fail(error: unknown, history?: readonly unknown[]): void {
    this.status = "failed";
    this.error = error;
    if (history) this.remember(history);
    else if (this.failures) this.failures.push(error);
    else this.failures = [error];
  }

  /** What a message says cannot be done: running the current phase, or the railway. */
  get action(): string {
    return this.phase === undefined
      ? `run railway ${quote(this.plan.name)}`
      : `run phase ${quote(this.phase)}`;
  }

  /** Fails because the user's code, called `who`, threw; or because the run's signal aborted. */
  threw(cause: unknown, who = "it"): void {
    const { signal, phase, action } = this;
    if (!signal?.aborted || cause !== signal.reason) {
      const message = `Cannot ${action}: ${who} threw ${describe(cause)}`;
      this.fail(new RailwayError("threw", message, { cause, phase }));
    }
    this.failIfAborted();
  }

  /** Fails if the run's signal has aborted, and tells whether it has. */
  failIfAborted(): boolean {
    if (!this.signal?.aborted) return false;
    if (this.status === "failed" && kindOf(this.error) === "aborted") return true;
    const options = { cause: this.signal.reason, phase: this.phase };
    this.fail(new RailwayError("aborted", `Cannot ${this.action}: the run was aborted`, options));
    return true;
  }

  outcome(): Ending {
    const { plan, status, value, phase } = this;
    const railway = plan.name;
    const duration = performance.now() - this.started;
    if (status === "failed") return this.failure(duration);
    const ended = status === "running" ? "completed" : status;
    return new Success({ status: ended, value, railway, phase, duration });
  }

  private failure(duration: number): Failure {
    const { plan, value, phase, story, progress } = this;
    const { error, history } = story;
    const at = this.index === NOWHERE ? undefined : plan.phases[this.index];
    const checkpoint = at &&
      new LiveCheckpoint(plan, { runId: this.id, phase: at.name, value, story, progress });
    const undone = progress?.undoing?.undone.slice();
    const failure = new Failure(
      { error, history, checkpoint, railway: plan.name, phase, duration, undone },
      plan.redact || story.omitted > 0 ? tellingOf(plan, story) : undefined,
    );
    if (this.inner && !undone) {
      hide(failure, "~inner", progress?.finished.length ? "undoing" : this.inner);
    }
    return failure;
  }
}
