import { isRecord } from "../_core/kind.ts";
import { messageOf } from "../_core/text.ts";
import type { Plan } from "../_define/plan.ts";
import type { Keeper, Pause, RunState } from "../_durable/keeper.ts";
import { printable, show } from "../_shared/show.ts";
import { fieldsIn, hashOf, notesIn, ownData, RECORD, recordIn, storedForm } from "./job_data.ts";
import { Mailbox } from "./mailbox.ts";
import { type ActiveJob, isOnPostgres, isSandboxed, type RailwayQueue } from "./shapes.ts";

/** A waiting job looks for its message this often, in case a sender died before waking it. */
const LONGEST_WAIT = 15 * 60_000;

/** BullMQ's usual lock. After a longer silence, the job has probably gone to another worker. */
const LONGEST_SILENCE = 30_000;

/**
 * Resolves once Redis has served all that a sandbox has asked of it. The worker does answer this one
 * request, and Redis takes a connection's commands in order.
 */
async function caughtUp(job: ActiveJob): Promise<void> {
  const deadline = performance.now() + LONGEST_SILENCE;
  while (true) {
    try {
      return void await job.getDependenciesCount?.();
    } catch (cause) {
      // A sandbox gives up on an answer within seconds, which should not cost the job an attempt.
      if (!messageOf(cause).startsWith("TimeoutError") || performance.now() > deadline) throw cause;
    }
  }
}

/** Keeps a run in its job. Whether a failure is final is the processor's to say. */
export class JobKeeper implements Pick<Keeper, "load" | "save" | "message"> {
  readonly #job: ActiveJob;
  readonly #token: string | undefined;
  readonly #phases: readonly string[];
  readonly #mailbox: Mailbox | undefined;
  readonly #inputHash: string;
  readonly #receipts: Set<string>;
  #progress: string | undefined;

  constructor(plan: Plan, job: ActiveJob, token: string | undefined, queue?: RailwayQueue) {
    this.#job = job;
    this.#token = token ?? job.token;
    this.#phases = plan.phases.map(({ name }) => name);
    this.#mailbox = queue && new Mailbox(queue, job);
    this.#inputHash = hashOf(ownData(job.data));
    this.#receipts = new Set(notesIn(job.data).receipts);
  }

  /** The id of a run that begins in this job. */
  get id(): string {
    const { queueName, id, timestamp } = this.#job;
    return [queueName, id, timestamp].filter((part) => part !== undefined).join(":");
  }

  async load(): Promise<string | undefined> {
    const text = recordIn(this.#job.data);
    if (text !== undefined && this.#hasUnreadInput()) {
      const { runId } = fieldsIn(this.#job.data);
      await this.log(
        `This job continues run ${show(runId)} from the record under "${RECORD}" in its data. ` +
          `The rest of its data is not used as input: remove that key to start afresh`,
      );
    }
    return text;
  }

  /** Whether the job's data was edited, or copied from another job, after the run had read it. */
  #hasUnreadInput(): boolean {
    const { data, attemptsStarted = 1 } = this.#job;
    if (Object.keys(ownData(data)).length === 0) return false;
    const { inputHash = this.#inputHash } = notesIn(data);
    const { runId = this.id } = fieldsIn(data);
    return inputHash !== this.#inputHash || (runId !== this.id && attemptsStarted === 1);
  }

  async save(text: string, state: RunState): Promise<boolean> {
    if (state.unlessMessage !== undefined) {
      // A timeout that starts the undoing takes the message's place, so that no sender can be told
      // that it was in time. After any other timeout, a message still serves the job's retry.
      if (state.undoing) await this.#mailbox?.post(state.unlessMessage, undefined);
      if (await this.message(state.unlessMessage) !== undefined) return false;
    }
    const receipts = this.#receipts.size > 0 ? [...this.#receipts] : undefined;
    const notes = { inputHash: this.#inputHash, receipts };
    const record = storedForm(text, notes, isOnPostgres(this.#job));
    await this.#write({ ...ownData(this.#job.data), [RECORD]: record });
    if (state.status === "running" && state.phase !== undefined) {
      const { phase, undoing } = state;
      const place = { phase, step: this.#phases.indexOf(phase) + 1, steps: this.#phases.length };
      await this.#showProgress(undoing ? { ...place, undo: true } : place);
    }
    return true;
  }

  /** Resolves once the data is stored, which a sandbox's own `updateData` does not wait for. */
  async #write(data: object): Promise<void> {
    const job = this.#job;
    if (!isSandboxed(job)) return job.updateData(data);
    const stored = await this.#mailbox?.owner();
    if (stored) {
      await stored.updateData(data);
      Object.assign(job, { data });
    } else {
      await job.updateData(data);
      await caughtUp(job);
    }
  }

  async message(name: string): Promise<string | undefined> {
    const letter = await this.#mailbox?.read(name);
    if (letter?.message !== undefined) this.#receipts.add(letter.receipt);
    return letter?.message;
  }

  /** Moves the job among the delayed ones, which uses up no attempt. */
  async park({ status, phase, wakeAt = Infinity }: Pause): Promise<void> {
    if (status === "sleeping") return this.delayUntil(wakeAt);
    await this.delayUntil(Math.min(wakeAt, Date.now() + LONGEST_WAIT));
    try {
      // A message that came while the job was active could not wake it.
      const job = await this.message(phase) === undefined
        ? undefined
        : await this.#mailbox?.owner();
      if (job) await this.#mailbox?.wake(job);
    } catch {
      // The job is parked and no longer this worker's to fail. It will look again when it wakes.
    }
  }

  async delayUntil(time: number): Promise<void> {
    const job = this.#job;
    // Through the queue where there is one, since a sandbox's own method does not wait.
    const stored: ActiveJob | undefined = isSandboxed(job) ? await this.#mailbox?.owner() : job;
    await (stored ?? job).moveToDelayed?.(time, this.#token);
  }

  /** Removes the messages of a run that will read no more. */
  async discard(names: readonly string[]): Promise<void> {
    await Promise.all(names.map((name) => this.#mailbox?.discard(name)));
  }

  /** Says why this worker leaves the job to another: in its progress, and once in its log. */
  async explainLeaving(reason: string): Promise<void> {
    const { progress } = this.#job;
    const shown = isRecord(progress) ? progress : {};
    if (shown["left"] === reason) return;
    await this.log(`Left for another worker. ${reason}`);
    await this.#showProgress({ ...shown, left: reason });
  }

  // The log and the progress are only for show, and not worth one of the job's attempts.

  async log(row: string): Promise<void> {
    try {
      await this.#job.log?.(printable(row));
    } catch { /* See above. */ }
  }

  async #showProgress(progress: object): Promise<void> {
    const json = JSON.stringify(progress);
    if (json === this.#progress) return;
    this.#progress = json;
    try {
      await this.#job.updateProgress(progress);
    } catch { /* See above. */ }
  }
}
