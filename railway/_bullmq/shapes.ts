// BullMQ by shape, so that nothing here imports it.

/** What a processor uses of a BullMQ `Job`. */
export interface RailwayJob {
  /** Part of the phases' `runId`. */
  readonly id?: string | undefined;
  /** Part of the phases' `runId`, since each queue counts its ids from 1. */
  readonly queueName?: string | undefined;
  /** Part of the phases' `runId`, since an emptied queue counts from 1 again. */
  readonly timestamp?: number | undefined;
  /** The railway's input and, once the run has begun, its record under `"~railway"`. */
  readonly data: unknown;
  /** Saves the record. */
  updateData(data: unknown): Promise<void>;
  /** Shows the phase, as `{ phase, step, steps }` with `step` counted from 1. */
  updateProgress(progress: object): Promise<void>;
}

/** What a sender, or a sandboxed processor, uses of a BullMQ `Queue`. */
export interface RailwayQueue {
  /** The name of the queue that the railway's jobs are on. */
  readonly name: string;
  /** Stores a message, as a delayed job. */
  add(name: string, data: unknown, options: object): Promise<unknown>;
  /** Finds a run's job, or a message. */
  getJob(id: string): Promise<unknown>;
}

/** A job as a queue gives it. */
export interface StoredJob extends RailwayJob {
  readonly name: string;
  promote(): Promise<void>;
  isDelayed(): Promise<boolean>;
  remove(): Promise<void>;
}

/** A job as a worker gives it. A sandbox leaves out some of this, and a test's own job may all. */
export interface ActiveJob extends RailwayJob {
  readonly name?: string;
  readonly token?: string;
  readonly queueQualifiedName?: string;
  readonly attemptsMade?: number;
  readonly attemptsStarted?: number;
  readonly progress?: unknown;
  readonly opts?: { readonly attempts?: number };
  /** The worker. */
  readonly queue?: { readonly opts?: { readonly maxStartedAttempts?: number } };
  log?(row: string): unknown;
  moveToDelayed?(timestamp: number, token: string | undefined): Promise<void>;
  getDependenciesCount?(): Promise<unknown>;
}

interface JobClass {
  create?(queue: object, name: string, data: unknown, options: object): Promise<unknown>;
  fromId?(queue: object, id: string): Promise<unknown>;
}

/** The queue that a job is on, through its worker's connection. A sandbox has no way to it. */
export function queueOf(job: ActiveJob): RailwayQueue | undefined {
  const { queue, queueName: name = "" } = job;
  // BullMQ's `Job` has these two as static methods, and they take a worker as they take a queue.
  const { create, fromId } = job.constructor as JobClass;
  return queue && create && fromId && {
    name,
    add: (...details) => create.call(job.constructor, queue, ...details),
    getJob: (id) => fromId.call(job.constructor, queue, id),
  };
}

/** The job with that id, if the queue still has it. */
export async function findJob(queue: RailwayQueue, id: string): Promise<StoredJob | undefined> {
  // `getJob` is declared loosely, so that a `Queue` of any data type is a `RailwayQueue`.
  return (await queue.getJob(id) ?? undefined) as StoredJob | undefined;
}

/** Whether the job is a sandbox's copy, whose methods only post a request to the worker. */
export function isSandboxed(job: ActiveJob): boolean {
  return job.queue === undefined && job.getDependenciesCount !== undefined;
}

/** Whether the job is on the Postgres backend, which alone gives a queue's name no prefix. */
export function isOnPostgres({ queueName, queueQualifiedName }: ActiveJob): boolean {
  return queueName !== undefined && queueName === queueQualifiedName;
}
