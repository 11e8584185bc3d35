// deno-fmt-ignore-file
import { type AsyncResult, IsErr, IsOk, type Outcome, type Result } from "@trackside/std";
import type { Saved } from "./given.ts";

export async function generic<T, E, R extends Saved, F extends () => Saved, K extends "a" | "b">(
  result: () => Result<T, E>,
  pending: () => AsyncResult<T, E>,
  bounded: () => R,
  promised: () => Promise<R>,
  f: F,
  table: Record<K, () => Saved>,
  key: K,
  anything: () => T,
  safe: () => Result<T, never>,
) {
  /*! A Result is */ result();
  /*! An AsyncResult is */ pending();
  /*! A Result is */ bounded();
  /*! A Result is */ await promised();
  /*! A Result is */ f();
  /*! A Result is */ table[key]();
  anything();
  safe();
}

declare function of<T>(): T;
class Gone extends IsErr {
  status(_code: number): this {
    return Object.assign(this, {});
  }
}
class User extends IsOk {
  constructor() {
    super();
  }
}
class Lost extends IsErr {
  constructor() {
    super("lost");
    Object.freeze(this);
  }
}

/*! A Result is */ of<Saved | string | undefined>();
/*! A Result is */ of<Saved & { id: 1 }>();
/*! A Result is */ of<Result<void, unknown>>();
/*! A Result is */ of<Result<void, undefined>>();
/*! A Result is */ of<Result<void, any>>();
/*! A promise of a Result is */ of<PromiseLike<Saved | null>>();
/*! An array of Results is */ of<readonly Saved[]>();
/*! An array of Results is */ of<[string, Saved?]>();
/*! An IsErr failure is */ of<User | Gone>();
/*! An IsErr failure is */ new Lost();
of<User>();
const gone = new Gone();
gone.status(404);

// Another copy's values count, and look-alikes do not.
type Copy = { "~kind": "result"; ok: true } | { "~kind": "result"; ok: false; error: 1 };
/*! A Result is */ of<Copy>();
of<{ ok: true; value: 1 } | { ok: false; error: 1; history: [] }>();
of<{ "~kind": string; ok: false; error: 1 }>();
of<{ "~kind": "constructor"; ok: false; error: 1 }>();
of<Promise<Response>>();
of<{ toArray(): Promise<1[]>; errors: []; stats: {} } & AsyncIterable<1>>();

of<AsyncResult<1, never>>();
of<Promise<Result<1, never>[]>>();
of<Outcome<1, 1, never>>();
of<Map<string, Saved>>();
of<{ saved: Saved }>();
of<() => Saved>();
of<any>();
export const empty: () => [] = () => [];
of<unknown>();

type Json = string | Json[] | Promise<Json>;
interface Endless<T> extends Array<Endless<T[]>> {}
of<Json>();
of<Endless<1>>();
