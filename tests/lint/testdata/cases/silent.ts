// deno-fmt-ignore-file
import { ok, Result } from "@trackside/std";
import { find, flag, ids, load, save, type Saved, send, ship, sure, use } from "./given.ts";

void save();
void await send();
flag && void save();
use(save(), [send()], { saved: save() });

let kept: Saved | undefined = save();
kept = save();
kept ??= save();
(kept = await load());
kept || (kept = save());
kept && use(kept);
flag ? kept = save() : use();
let pending;
await (pending = load());
use((use(), save()));
for (let each = save(); !each.ok; each = save()) use();

export const arrow = () => save();
export async function returns() {
  return flag ? await send() : save();
}
export function* yields() {
  yield save();
}

save().unwrap();
save().orThrow();
save().unwrapOr(0);
save().match({ onOk: use, onErr: use });
await send().unwrap();
await send().match({ onOk: use, onErr: use });
(await ship()).match({ onCompleted: use, onStopped: use, onFailed: use });
Result.unwrap(save());
load().then(use);

ok(1);
sure();
save().orElse(() => ok(0));
await send().orElse(() => ok(0));
find();
ids.map(find);

const all = ids.map(save);
all.push(save());
all.sort((a, b) => Number(a.ok) - Number(b.ok));
all.splice(0, 1);
all.shift();
Object.freeze(all);
all.find((each) => !each.ok) && use();
new Map<number, Saved>().set(1, save());
const later = load();
later.finally(use);

// The same names on anything else are not upkeep.
declare const queue: { shift(): Saved };
/*! A Result is */ queue.shift();
/*! An array of Results is */ ids.map(save).sort();
