// A library that holds version 0.1 of this module hands its Results to a program that has this one.
import type { AsyncResult, Err, InferErr, InferOk, Ok, Result, ResultLike } from "./mod.ts";

type NameOf<E> = E extends infer Each ? Each extends string ? Each : never : never;

/** The methods whose types differ in that version. */
interface Earlier {
  andThen<R, Next extends ResultLike>(
    this: R,
    f: (value: InferOk<R>) => Next,
  ): Result<InferOk<Next>, InferErr<R | Next>>;
  recover<R, Name extends NameOf<InferErr<R>>, Next extends ResultLike>(
    this: R,
    name: Name,
    f: (error: Name) => Next,
  ): Result<InferOk<R | Next>, InferErr<R | Next>>;
  toAsync<R>(this: R): Omit<AsyncResult<InferOk<R>, InferErr<R>>, "catch">;
}

declare const earlier: Earlier & (Omit<Ok<number>, keyof Earlier> | Omit<Err<"a">, keyof Earlier>);

earlier satisfies Result<number, "a">;
// @ts-expect-error: the value's type still counts.
earlier satisfies Result<string, "a">;
