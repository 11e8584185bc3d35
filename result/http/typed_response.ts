import type { NamedError } from "../errors/named_error.ts";
import type { StatusIn } from "./_status.ts";

// A user's declaration file cannot import the internal types here, and must spell them out. So none
// is an interface, and what Hono keeps of them (`_data` and `_status`) resolves to no name of ours.

/**
 * The members that any problem may have.
 *
 * @internal
 */
export type ProblemMembers = {
  /** A short name for this kind of problem. */
  readonly title: string;
  /** The HTTP status. */
  readonly status: number;
  /** The error's message. */
  readonly detail?: string;
  /** The messages for each field at fault. */
  readonly errors?: Readonly<Record<string, readonly string[]>>;
};

/**
 * The body that `toResponse` sends for an error of type `E`. Narrow it by `name` to read the fields
 * of an error from `namedError`. Other errors, and every 5xx, have no `name`.
 */
export type Problem<E = unknown> =
  | (ProblemMembers & { readonly type?: undefined; readonly name?: undefined })
  | (E extends NamedError<string, infer Fields> ?
      & ProblemMembers
      & { readonly type: string; readonly name: E["name"] }
      & Json<Fields, true>
    : never);

/**
 * What JSON keeps as it is.
 *
 * @internal
 */
export type JsonValue =
  | string
  | number
  | boolean
  | null
  | readonly JsonValue[]
  | { readonly [key: string]: JsonValue };

/**
 * What JSON leaves out of an object, and writes as `null` in an array.
 *
 * @internal
 */
export type Dropped = undefined | void | symbol | ((...args: never) => unknown);

/**
 * A value as it comes out of the JSON that `toResponse` writes, in an Ok or in a problem.
 *
 * @internal
 */
export type Json<T, InProblem = false> = unknown extends T ? T
  : T extends JsonValue ? T
  : T extends Dropped ? never
  : [T, InProblem] extends [bigint, true] ? string
  : [T, InProblem] extends [Error, true] ? Problem
  : T extends bigint ? never
  : T extends {
    readonly "~kind": "result" | "outcome";
    readonly ok: false;
    readonly error: infer E;
  } ? { ok: false; error: Problem<E> }
  : T extends {
    readonly "~kind": "result";
    readonly ok: true;
    readonly value: infer Value;
  } ? { ok: true } & Json<{ value: Value }, InProblem>
  : T extends { toJSON(): infer Out } ? Json<Out, InProblem>
  : T extends readonly unknown[] ? JsonArray<T, InProblem>
  : T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? Record<never, never>
  : {
    [Key in keyof T as KeptKey<Key, T[Key]>]:
      | Json<T[Key], InProblem>
      | (undefined extends T[Key] ? undefined : never);
  };

/**
 * An array or a tuple as it comes out of JSON.
 *
 * @internal
 */
export type JsonArray<T, InProblem> = {
  [Index in keyof T]:
    | Json<T[Index], InProblem>
    | ([Extract<T[Index], Dropped>] extends [never] ? never : null);
};

/**
 * The key, unless JSON always leaves out what is under it.
 *
 * @internal
 */
export type KeptKey<Key, Value> = Key extends symbol ? never
  : unknown extends Value ? Key
  : [Value] extends [Dropped] ? never
  : Key;

/**
 * Refuses an Ok's value that is a slip.
 *
 * @internal
 */
export type Sendable<T> = unknown extends T ? unknown
  : [
    Extract<
      | T
      | (T extends readonly (infer Item)[] ? unknown extends Item ? never : Item
        : never),
      PromiseLike<unknown>
    >,
  ] extends [never] ? [
      Extract<
        T,
        { readonly "~kind": "is-err" } | {
          readonly "~kind": string;
          readonly ok: false;
        }
      >,
    ] extends [never] ? unknown
    : "The Ok holds an Err: use andThen in place of map"
  : "The Ok holds a promise: use toAsync() before an async step, and await it";

/**
 * A Response with the types that Hono reads, by shape. They do not exist at run time.
 *
 * @internal
 */
export type Answered<Data, Status, Format> = Response & {
  /** The body. */
  readonly _data: Data;
  /** The statuses that it may have. */
  readonly _status: Status;
  /** How the body is written. */
  readonly _format: Format;
};

/** What `toResponse(result, { typed: true })` gives for a `Result<T, E>`. */
export type TypedResponse<T, E> =
  | (unknown extends T ? Answered<T, StatusIn<2>, "json">
    :
      | ([Exclude<T, Dropped>] extends [never] ? never
        : Answered<Json<T>, StatusIn<2>, "json">)
      | ([Extract<T, Dropped>] extends [never] ? never
        : Answered<null, StatusIn<2>, "body">))
  | Answered<Problem<E>, StatusIn<4 | 5>, "json">;
