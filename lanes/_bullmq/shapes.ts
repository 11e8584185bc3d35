/** The part of BullMQ's `Job` that lanes use. */
export interface LaneJob {
  /** What was added to the queue. */
  readonly data: unknown;
  /** When it completed, or failed for good. */
  readonly finishedOn?: number | undefined;
  /** What its processor returned. */
  readonly returnvalue?: unknown;
  /** Why its last attempt failed. */
  readonly failedReason?: string | undefined;
  /** Asks where it is now. */
  getState(): Promise<string>;
}

/** The part of BullMQ's `Queue` that lanes use. */
export interface LaneQueue {
  /** The name of the queue. */
  readonly name: string;
  /** The options that its jobs have unless they say otherwise. */
  readonly defaultJobOptions?:
    | { readonly removeOnComplete?: unknown }
    | undefined;
  /** Set once `close` has been called. */
  readonly closing?: unknown;
  /** Adds a job. */
  add(name: string, data: unknown, options: object): Promise<unknown>;
  /** Gives a job, unless it was removed. */
  getJob(id: string): Promise<LaneJob | undefined>;
  /** Gives the ids of the jobs in a state. */
  getRanges?(
    types: "completed"[],
    start: number,
    end: number,
    ascending: boolean,
  ): Promise<string[]>;
  /** Removes a job, unless a worker has it. */
  remove(id: string): Promise<unknown>;
}

/** The part of BullMQ's `QueueEvents` that lanes use. */
export interface LaneQueueEvents {
  /** The name of the queue. */
  readonly name: string;
  /** Resolves once it is connected. */
  waitUntilReady(): Promise<unknown>;
  /** Adds a listener. */
  on(event: string, listener: (...args: never[]) => void): unknown;
  /** Removes a listener. */
  off(event: string, listener: (...args: never[]) => void): unknown;
}
