// deno-fmt-ignore-file
import { pipe, Result, tap } from "@trackside/std";
import { save, send, sure, store, use, wait } from "./given.ts";

use(save().tap(/*! tap on a sync Result does not await it. Call toAsync() before tap */ async () => {}));
use(save().tapErr(/*! tapErr on a sync Result */ (error) => wait(error)));
use(save().mapErr(/*! mapErr on a sync Result */ async (error) => error));
use(save().tap(/*! tap on a sync Result */ wait));
use(save()["tap"](/*! tap on a sync Result */ wait));
use(sure().tap(/*! tap on a sync Result */ wait));
use(store?.save().tap(/*! tap on a sync Result */ send));
use(Result.tap(save(), /*! tap on a sync Result */ wait));
use(save().pipe(Result.tapErr(/*! tapErr on a sync Result */ wait)));
use(pipe(save(), Result.tap(/*! tap on a sync Result */ async () => {})));
const { tap: peek } = Result;
use(peek(save(), /*! tap on a sync Result */ wait));

use(save().tap(use), save().tap(() => void wait()), save().mapErr(String));
use(send().tap(wait), send().mapErr(async (error) => error), save().toAsync().tapErr(wait));
use(Result.tap(send(), wait), send().pipe(Result.tap(wait)));
use(pipe(save(), tap(wait)));
declare const other: { tap(f: () => unknown): { ok: false; error: 1 } };
use(other.tap(wait));

// A tap ignores a Result too.
use(save().tap((id) => /*! tap ignores what this callback returns. Use andThrough */ save(id)));
use(send().tapErr(/*! tapErr ignores what this callback returns. Use orElse */ send));
use(save().andThrough(save), save().mapErr(save));
