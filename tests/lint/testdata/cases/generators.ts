// deno-fmt-ignore-file
import { err, ok, Result, Result as R } from "@trackside/std";
import { flag, ids, load, save, send, ship, store, sure } from "./given.ts";

export const sync = Result.fn(function* () {
  /*! A Result is dropped, so the generator goes on after a failure. Write yield* before it. */ save();
  flag && /*! Write yield* before it. */ save();
  if (flag) /*! Write yield* before it. */ err("no");
  /*! Write yield* before it, where it is a Result. */ store?.save();
  /*! Write yield* Result.all(...) around */ ids.map(save);
  /*! Make the generator async, and write yield* before it. */ send();
  /*! Write yield* before it. */ yield* ok(save());
  ids.forEach((id) => {
    /*! Handle it, return it */ save(id);
  });
  yield* save();
  sure();
  void save();
  return ok(1);
});

export const later = R.gen(async function* () {
  /*! An AsyncResult is dropped, so the generator goes on after a failure. Write yield* before */ send();
  /*! Write yield* before it. */ await send();
  /*! Write yield* await before it. */ load();
  /*! Write yield* Result.from(...) around it. */ await ship();
  yield* send();
  yield* await load();
});

const { gen: block } = Result;
export const renamed = block(function* () {
  /*! Write yield* before it. */ save();
});

function* apart() {
  yield* save();
  /*! Write yield* before it. */ save();
}
export const named = Result.fn(apart);

export function* plain() {
  yield save();
  /*! Handle it, return it */ save();
}
