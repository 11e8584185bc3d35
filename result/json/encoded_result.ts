/** Whether `report` and `Result.encode` show stacks. */
export interface StackOptions {
  /** Include the stack of each error that has one. Off by default. */
  readonly stack?: boolean | undefined;
}

/** A Result as plain data. `Result.fromJSON` restores it, and infers `T` and `E` from it. */
export type EncodedResult<T, E> =
  | { readonly ok: true; readonly value: T }
  | {
    readonly ok: false;
    /** The current error, encoded. */
    readonly error: unknown;
    /** Every entry, newest first. Absent when there is only the error. */
    readonly history?: readonly unknown[];
    /** Where the error stands in the history. Present only if a newer entry looks the same. */
    readonly errorIndex?: number;
    /** For each place in the history where those of gathered failures start, their lengths. */
    readonly siblings?: Readonly<Record<number, readonly number[]>>;
    /** Carries the error's type for the compiler. It does not exist at run time. */
    readonly "~error"?: E;
  };
