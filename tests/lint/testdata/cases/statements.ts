// deno-fmt-ignore-file
import { err, ok, Result } from "@trackside/std";
import { flag, ids, load, save, save as renamed, send, ship, store, use } from "./given.ts";

/*! A Result is dropped. Handle it, return it, or write void before it. */ save();
/*! A Result is */ renamed();
/*! A Result is */ err("no");
/*! A Result is */ save().map(String).context("Saving");
/*! A Result is */ save().tapErr(use);
/*! A Result is */ Result.try(() => JSON.parse("{"));
/*! An AsyncResult is */ send();
/*! A Result is */ await send();
/*! A promise of a Result is */ load();
/*! A Result is */ await load();
/*! A promise of a Result is */ load().catch(() => ok(0));
/*! A promise of a railway's outcome is */ ship();
/*! A railway's outcome is */ await ship();
/*! An array of Results is */ ids.map(save);
/*! An array of AsyncResults is */ ids.map(send);
/*! An array of promises of Results is */ ids.map(load);
/*! An array of arrays of Results is */ ids.map(() => ids.map(save));
/*! A promise of an array of Results is */ Promise.all(ids.map(load));
/*! An array of Results is */ await Promise.all([Promise.resolve(1), send()]);
/*! An array of Results is */ await Promise.allSettled(ids.map(load));
/*! A promise of a Result is */ (async () => save())();

/*! A Result is */ store?.save();
/*! A Result is */ store?.maybe?.();
/*! A Result is */ store?.save()!;
/*! A Result is */ save() satisfies object;
(/*! A Result is */ save());
flag && /*! A Result is */ save();
flag || /*! A Result is */ await send();
flag && (ids.length > 1 || /*! A Result is */ save());
/*! A Result is */ store?.save() ?? use();
/*! A Result is */ store?.save() || use();
/*! A Result is */ save() && use();
flag ? /*! A Result is */ save() : use();
flag ? /*! An AsyncResult is */ send() : /*! A Result is */ save();
/*! A Result is */ await (flag ? send() : undefined);
/*! A Result is */ save(), use();
use(), /*! A Result is */ save();
use((/*! A Result is */ save(), 1));
for (/*! A Result is */ save(); flag; /*! A Result is */ save()) use();
if (flag) /*! A Result is */ save();

const pending = send();
/*! A Result is */ await pending;

use("é😀"); /*! A Result is */ save();

export class Account {
  static {
    /*! A Result is */ save();
  }
  constructor() {
    /*! A Result is */ this.#save();
  }
  #save() {
    return save();
  }
}
