/** A ceiling on Trackside's time over that of the fastest of `against`. */
export interface Target {
  against: string[];
  deno: number;
  bun: number;
}

/** One piece of work, done in several ways that must all give the same answer. */
export interface Race {
  title: string;
  /** How many operations one call of a contender performs. */
  operations: number;
  /** Timed calls of each contender, in each of its processes. */
  rounds?: number;
  targets: Target[];
  /** The first is Trackside. Each runs in a process of its own, and shares no call site. */
  contenders: Record<string, () => number | Promise<number>>;
  /** Starts and stops what the contenders need, such as a server. */
  around?<T>(measure: () => Promise<T>): Promise<T>;
}
