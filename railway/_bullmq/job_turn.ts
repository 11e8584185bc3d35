// One start of a job: a turn of its run, and what BullMQ is then told.
import { redacted } from "../_checkpoint/story.ts";
import { messageOf } from "../_core/text.ts";
import type { Plan } from "../_define/plan.ts";
import type { Keeper } from "../_durable/keeper.ts";
import { takeTurn } from "../_durable/turn.ts";
import { quote, show } from "../_shared/show.ts";
import { watch } from "../_shared/wait.ts";
import type { RailwayEvent } from "../options.ts";
import { isLastAttempt, judge, type Verdict } from "./attempt.ts";
import { type Control, controlIn, delayed, UNRECOVERABLE } from "./control.ts";
import { fitsJsonb, isPastMessages } from "./job_data.ts";
import { controlError, jobError } from "./job_error.ts";
import { JobKeeper } from "./job_keeper.ts";
import { inputIn, LANE_FORMAT, laneFormatOf, laneOutput, laneTrailer } from "./lane_job.ts";
import { type Letter, letterIn, Mailbox, MESSAGE_DELAY } from "./mailbox.ts";
import { type ActiveJob, isOnPostgres, queueOf, type RailwayQueue } from "./shapes.ts";

/** A processor's railway and options. */
export interface Service {
  readonly plan: Plan;
  readonly retryIf: ((error: never) => boolean | PromiseLike<boolean>) | undefined;
  readonly onEvent: ((event: RailwayEvent) => unknown) | undefined;
  readonly queue: RailwayQueue | undefined;
}

/** One start of one job. */
export class JobTurn {
  readonly #service: Service;
  readonly #job: ActiveJob;
  readonly #queue: RailwayQueue | undefined;
  readonly #keeper: JobKeeper;
  readonly #controller = new AbortController();
  readonly #verdicts = new Map<unknown, Promise<Verdict>>();
  /** Set once a phase has put its job back. */
  #putBack: Control | undefined;
  /** Whether a phase has failed with an `UnrecoverableError`. */
  #unrecoverable = false;

  constructor(service: Service, job: ActiveJob, token: string | undefined) {
    this.#service = service;
    this.#job = job;
    this.#queue = service.queue ?? queueOf(job);
    this.#keeper = new JobKeeper(service.plan, job, token, this.#queue);
  }

  /** Gives the job's return value, or throws what tells BullMQ what to do with it. */
  async serve(cancelled: AbortSignal | undefined): Promise<unknown> {
    const job = this.#job;
    const { plan } = this.#service;
    const waits = plan.phases.filter(({ kind }) => kind === "waitFor").map(({ name }) => name);
    const letter = letterIn(job.data);
    if (letter) return this.#keepLetter(letter);
    this.#checkQueue(waits.length > 0);
    const laneFormat = laneFormatOf(job.data);
    if (laneFormat !== undefined && laneFormat !== LANE_FORMAT) {
      return this.#leave(`Cannot read a queue lane's job: it has format ${show(laneFormat)}`);
    }

    const cancel = () => this.#controller.abort(cancelled?.reason);
    if (cancelled?.aborted) cancel();
    const unwatch = cancelled && watch(cancelled, cancel);
    const turn = await takeTurn(plan, this.#asKeeper(), {
      id: this.#keeper.id,
      // A copy, so that what phases do to it is not saved over the job's own data.
      input: structuredClone(inputIn(job.data)),
      signal: this.#controller.signal,
      onEvent: (event) => this.#hear(event),
    });
    unwatch?.();

    if (this.#putBack) throw controlError(job, this.#putBack);
    if (!("outcome" in turn)) throw delayed();
    const { outcome } = turn;
    const isOver = turn.type === "ended" && isPastMessages(job.data);
    if (isOver) await this.#keeper.discard(waits);
    if (outcome.ok) return this.#returnable(outcome.value);
    if (turn.type === "refused" && ["newer", "unknown-phase"].includes(turn.reason)) {
      return this.#leave(messageOf(outcome.error), outcome.error);
    }

    const { error } = outcome;
    const control = controlIn(error);
    if (control && !isOver) throw controlError(job, control);
    const { retry, remark } = turn.type === "ended" && turn.final
      ? { retry: false, remark: "" }
      : await this.#judge(error);
    const trailer = laneFormat === undefined ? "" : laneTrailer(redacted(plan, error));
    throw jobError(job, outcome.report() + remark + trailer, error, retry);
  }

  #asKeeper(): Keeper {
    const keeper = this.#keeper;
    return {
      load: () => keeper.load(),
      message: (name) => keeper.message(name),
      save: async (text, state) => {
        // A job that was put back or cancelled may already be another worker's, and BullMQ lets any
        // worker write a job's data. BullMQ's own errors are not part of the run's history either.
        const isAside = this.#controller.signal.aborted || (this.#unrecoverable && !state.undoing);
        return (state.status === "failed" && isAside) || await keeper.save(text, state);
      },
      mayRetry: (error) => controlIn(error) === undefined,
      givesUp: async (error) => isLastAttempt(this.#job) || !(await this.#judge(error)).retry,
      ...this.#job.moveToDelayed && {
        pause: (pause) => keeper.park(pause).then(() => "parked"),
      },
    };
  }

  #hear(event: RailwayEvent): unknown {
    const control = "error" in event ? controlIn(event.error) : undefined;
    if (control?.name === UNRECOVERABLE) this.#unrecoverable = true;
    else if (control && !this.#putBack) {
      this.#putBack = control;
      // After an abort nothing more starts, and nothing is undone.
      this.#controller.abort(control.error);
    }
    return this.#service.onEvent?.(event);
  }

  /** Asks `retryIf` once about each failure, though undoing and retrying both depend on it. */
  #judge(error: unknown): Promise<Verdict> {
    // `retryIf` takes whatever this railway can fail with.
    const verdict = this.#verdicts.get(error) ?? judge(error as never, this.#service.retryIf);
    this.#verdicts.set(error, verdict);
    return verdict;
  }

  #checkQueue(isNeeded: boolean): void {
    const { queueName } = this.#job;
    const queue = this.#queue;
    if (queue ? queueName === undefined || queue.name === queueName : !isNeeded) return;
    const problem = queue
      ? `the job is on queue ${show(queueName)}, but the processor was given ${show(queue.name)}`
      : "it waits for messages, so in a sandbox its processor needs the option queue";
    const reason = `Cannot run railway ${quote(this.#service.plan.name)}: ${problem}`;
    throw jobError(this.#job, reason, undefined, false);
  }

  /** A message's delay is over, or someone promoted it. It stays while its run may read it. */
  async #keepLetter({ messageFor }: Letter): Promise<undefined> {
    if (this.#queue && !await new Mailbox(this.#queue, messageFor).isOpen()) return undefined;
    await this.#keeper.delayUntil(Date.now() + MESSAGE_DELAY);
    throw delayed();
  }

  /** Delays a job that a worker of another deployment may know, for longer each time. */
  async #leave(reason: string, cause?: unknown): Promise<never> {
    const job = this.#job;
    if (!job.moveToDelayed) throw jobError(job, reason, cause, false);
    await this.#keeper.explainLeaving(reason);
    const longest = Math.min(30_000, 500 * (job.attemptsStarted ?? 1));
    // At random, so that the same worker is not always the one that is free when it is due.
    await this.#keeper.delayUntil(Math.round(Date.now() + longest * (1 + Math.random()) / 2));
    throw delayed();
  }

  /** Gives the value if BullMQ can write it. Otherwise every retry would fail, with less to say. */
  #returnable(value: unknown): unknown {
    const job = this.#job;
    try {
      const json = JSON.stringify(value) ?? "";
      if (isOnPostgres(job) && !fitsJsonb(json)) {
        throw new TypeError("on Postgres it can hold no NUL, and no half of a surrogate pair");
      }
    } catch (cause) {
      const subject = `the value of railway ${quote(this.#service.plan.name)}`;
      const problem = `the run finished, but BullMQ needs JSON (${messageOf(cause)})`;
      throw jobError(job, `Cannot return ${subject}: ${problem}`, cause, false);
    }
    return laneFormatOf(job.data) === undefined ? value : laneOutput(value);
  }
}
