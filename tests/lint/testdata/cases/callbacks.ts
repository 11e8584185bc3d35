// deno-fmt-ignore-file
import { flag, ids, load, save, type Saved, send, store, sure, use } from "./given.ts";

ids.forEach((id) => /*! A Result is dropped: the caller ignores what this callback */ save(id));
ids.forEach(async (id) => /*! A Result is */ await send(id));
ids.forEach((id) => flag && /*! An AsyncResult is */ send(id));
ids.forEach(function (id) {
  const inner = () => {
    return save();
  };
  if (flag) return use(inner);
  return /*! A Result is */ save(id);
});
ids.forEach(/*! A Result is */ save);
ids.forEach(flag ? /*! A promise of a Result is */ load : use);
ids.forEach(/*! A Result is */ store!.save);
ids.forEach(/*! A Result is */ save.bind(null));
ids.forEach(/*! A Result is */ store?.maybe!);
export const steps: (() => void)[] = [use, /*! A Result is */ save];
export const cleanUp = (): () => void => /*! A Result is */ save;
new Set(ids).forEach((id) => /*! A Result is */ save(id));
new Promise(() => /*! A Result is */ save());
setTimeout(() => /*! A Result is */ save());
addEventListener("online", /*! An AsyncResult is */ send);

interface Hooks {
  onSave?(): void;
  save?: () => void;
  make?(): Saved;
}
declare function hook(hooks?: Hooks): void;
hook({ onSave: () => /*! A Result is */ save(), make: () => save() });
hook({ onSave: /*! A Result is */ save, make: save });
hook({ /*! A Result is */ save });
hook({
  onSave() {
    return /*! A Result is */ save();
  },
  make() {
    return save();
  },
});
export const typed: () => void = /*! A Result is */ save;
export const hooks: Hooks = {};
hooks.onSave = () => /*! A Result is */ save();
hooks.save = /*! A Result is */ save;
hooks.make = save;

declare function on(event: "ask", f: () => Saved): void;
declare function on(event: "tell", f: () => void): void;
on("ask", () => save());
on("tell", () => /*! A Result is */ save());

declare function call<T>(f: () => T): T;
declare function wrap<F extends () => void>(f: F): F;
declare function either(f: (() => void) | (() => Saved)): void;
declare function maybe(f: () => Saved | void): void;
declare function anything(f: () => unknown): void;
use(call(() => save()), wrap(save), ids.map((id) => save(id)));
either(() => save());
maybe(() => save());
anything(() => save());
ids.forEach((id) => void save(id));
ids.forEach((id) => save(id).unwrap());
ids.forEach(sure);
export let last: Saved;
ids.forEach((id) => last = save(id));
