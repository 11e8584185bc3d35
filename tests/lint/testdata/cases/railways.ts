// deno-fmt-ignore-file
import { fail, fail as refuse, railway, stop } from "@trackside/std";
import { flag, ids } from "./given.ts";

const order = railway<number>("order").phase("check", (n) => {
  if (n < 0) /*! A fail() is dropped, so the railway goes on. Return it */ fail("negative");
  if (n === 0) /*! A stop() is dropped */ stop();
  flag && /*! A fail() is */ refuse("flag");
  ids.forEach((id) => {
    if (id === n) return /*! Return it from the phase itself. */ fail("taken");
  });
  if (n > 9) return fail("large");
  return flag ? stop(n) : n;
});

/*! A railway's outcome is */ await order.run(1);
/*! A railway's outcome is */ order.runSync(1);
export const outcome = await order.run(1);

declare const worker: { stop(): void; fail(error: string): void };
worker.stop();
worker.fail("no");
