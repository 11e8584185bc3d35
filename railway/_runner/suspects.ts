// When a process dies, every run in it is blamed. So a run that is one crash from its limit gets
// the process to itself, and only a crash then fails it. This holds across all of a process's
// workers, since any of their runs could be the killer.
import { startTimer, unlessAborted } from "../_shared/wait.ts";
import type { RowKeeper } from "../_sql/row_keeper.ts";

/** The claims and turns in flight, but for those of suspects. */
const working = /* @__PURE__ */ new Set<Promise<unknown>>();
/** The suspects for whose sake no run is claimed. */
const holdingUp = /* @__PURE__ */ new Set<object>();
/** Settles when every suspect so far has had its trial. */
let line: Promise<unknown> | undefined;

/** Whether workers must claim nothing for now. */
export function isHeldUp(): boolean {
  return holdingUp.size > 0;
}

/** Makes suspects wait for `work`. */
export function besideNoSuspect<T>(work: Promise<T>): Promise<T> {
  const forget = () => working.delete(work);
  working.add(work);
  work.then(forget, forget);
  return work;
}

/** How many runs the process's workers hold, and the one that is marked as the only one. */
let present = 0;
let loner: RowKeeper | undefined;
let marking: Promise<void> | undefined;

/**
 * Counts a run as present until it leaves. If it is the only one, `marksItself` is marked as alone
 * until another comes, so that even its first crash is known to be its own.
 */
export function enter(
  marksItself: RowKeeper | undefined,
): { ready: Promise<void> | undefined; leave(): void } {
  let ready = marking;
  if (present++ === 0) {
    loner = marksItself;
    ready = loner?.markAlone("it is unmarked");
    marking = ready?.catch(() => {});
  } else if (loner) {
    const joined = loner;
    loner = undefined;
    ready = marking = marking?.then(() => joined.unmarkAlone());
  }
  return { ready, leave: () => void (--present === 0 && (loner = undefined)) };
}

/** A suspect's place in the line. */
export interface Trial {
  /** Resolves when it has the process to itself, or `signal` aborts. */
  ready(signal: AbortSignal): Promise<void>;
  /** Lets the others go on. */
  end(): void;
}

/**
 * Joins the line of suspects. Other runs are waited for, and new ones kept out, for `patience`
 * milliseconds at most: one of them may be waiting for the suspect, or the suspect for one of them.
 */
export function joinLine(patience: number, onRelease: () => void): Trial {
  const ahead = line;
  let leave: () => void;
  line = Promise.all([ahead, new Promise<void>((resolve) => leave = resolve)]).then(() => {});

  let expire: () => void;
  const expired = new Promise<void>((resolve) => expire = resolve);
  const release = () => {
    expire();
    if (holdingUp.delete(expired) && !isHeldUp()) onRelease();
  };
  const cancel = startTimer(patience, release);
  holdingUp.add(expired);

  async function wait(): Promise<void> {
    await ahead;
    while (working.size > 0 && holdingUp.has(expired)) {
      await Promise.race([Promise.allSettled(working), expired]);
    }
  }
  return {
    ready: (signal) => Promise.resolve(unlessAborted(wait(), signal)).catch(() => {}),
    end: () => (cancel(), release(), leave()),
  };
}
