/** Which task of a phase is meant: an item of a fan-out, by its index, or `null` for the phase. */
export type Item = number | null;

/** A phase that has an `undo`, and has finished. */
export interface Finished {
  readonly phase: string;
  readonly input: unknown;
  readonly output?: unknown;
  /** A fan-out has these in place of an output: each item's, by index, oldest first. */
  readonly items?: Map<number, unknown>;
}

/** A run that has turned back. */
export interface Undoing {
  /** The failure that turned it. */
  readonly error: unknown;
  readonly cancelled: boolean;
  /** The names of the phases and items undone so far, in that order. */
  readonly undone: string[];
  /** Tasks of the failed phase that finished with an output which could not be stored. */
  readonly unstored: Item[];
}

/**
 * What a run knows besides its phase, its value and its failures. It is plain data, so that a
 * checkpoint survives `structuredClone`.
 */
export interface Progress {
  /** What is still to be undone if the run turns back, oldest first. */
  finished: Finished[];
  /** The phases that the run went past without running them. */
  skipped: string[];
  undoing: Undoing | undefined;

  // The rest is about the phase that the run stands at.

  /** The outputs of a fan-out's finished items, by index, oldest first. */
  items: Map<number, unknown>;
  /** When a sleep ends. */
  wakeAt: number | undefined;
  /** When a `waitFor` times out. */
  deadline: number | undefined;
  /** The tasks that pause before a retry: how many attempts they have made, and when to go on. */
  retries: Map<Item, { attempts: number; at: number }>;
  /** The tasks with an `undo` of which an attempt timed out, so that their effect is unknown. */
  timedOut: Set<Item>;
  /** The phase has an `undo`, and may have begun without its end being known. */
  inFlight: boolean;
}

/** The progress of a run that has done nothing. */
export function noProgress(): Progress {
  return {
    finished: [],
    skipped: [],
    undoing: undefined,
    items: new Map(),
    wakeAt: undefined,
    deadline: undefined,
    retries: new Map(),
    timedOut: new Set(),
    inFlight: false,
  };
}

/** Forgets all about the phase that the run stood at. */
export function leavePhase(progress: Progress): void {
  // Emptying what is empty allocates, which shows in a stored run's time for each phase.
  if (progress.items.size > 0) progress.items = new Map();
  progress.wakeAt = progress.deadline = undefined;
  if (progress.retries.size > 0) progress.retries.clear();
  if (progress.timedOut.size > 0) progress.timedOut.clear();
  progress.inFlight = false;
}

/** Adds an entry. A phase that finishes again, as after a `migrate`, is still undone once. */
export function addFinished(progress: Progress, entry: Finished): void {
  progress.finished = [...progress.finished.filter(({ phase }) => phase !== entry.phase), entry];
}

/** A copy that a run can change, so that its checkpoint stays as it is. Values are shared. */
export function copyProgress(progress: Progress): Progress {
  const { finished, skipped, undoing, items, retries, timedOut } = progress;
  return {
    ...progress,
    finished: finished.map((entry) =>
      entry.items ? { ...entry, items: new Map(entry.items) } : entry
    ),
    skipped: [...skipped],
    undoing: undoing &&
      { ...undoing, undone: [...undoing.undone], unstored: [...undoing.unstored] },
    items: new Map(items),
    retries: new Map(retries),
    timedOut: new Set(timedOut),
  };
}

/** Whether a reader of format 1 would go wrong for not knowing this progress. */
export function needsFormat2(progress: Progress | undefined): boolean {
  return !!progress && (progress.undoing !== undefined || progress.finished.length > 0);
}
