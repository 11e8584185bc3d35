import { isThenable } from "../_shapes.ts";
import { ignore, NotSyncError } from "../_stages/stage.ts";
import { LaneError } from "../errors.ts";
import type { Host } from "./host.ts";
import type { ActiveLane, Ledger } from "./ledger.ts";
import type { Step } from "./step.ts";

/** Code that waits, by yielding a promise, only when it has to: `for...of` can run it too. */
export type Routine = Generator<PromiseLike<unknown>, void, unknown>;

/** Runs a routine, which must not throw: at once as far as it can, and the rest later. */
export function perform(routine: Routine, result = routine.next()): void {
  if (result.done) return;
  Promise.resolve(result.value).then(
    () => perform(routine),
    (error) => perform(routine, routine.throw(error)),
  );
}

function* settle(returned: unknown, lane: ActiveLane, host: Host): Routine {
  if (!isThenable(returned)) return;
  if (!host.sync) return void (yield returned);
  Promise.resolve(returned).catch(ignore);
  throw new NotSyncError(lane.name);
}

function failure(
  cause: unknown,
  during: "init" | "dispose",
  lane: ActiveLane,
  ledger: Ledger,
): unknown {
  if (cause instanceof NotSyncError) return cause;
  return ledger.record(new LaneError({ lane: lane.name, cause, during }));
}

/** Calls the `init` of a step's lane, unless the run has done so. Throws if it fails. */
export function* initialise({ lane, ledger, host, context }: Step): Routine {
  if (!lane.opened) {
    ledger.open(lane);
    const begin = (): unknown => {
      const returned = lane.options.init?.(context);
      const { body } = lane;
      if (!body) return returned;
      if (host.sync) throw new NotSyncError(lane.name);
      return Promise.resolve(returned).then(() => body.start());
    };
    try {
      const returned = begin();
      if (isThenable(returned)) lane.starting = Promise.resolve(returned);
      yield* settle(lane.starting, lane, host);
      lane.starting = undefined;
    } catch (cause) {
      if (!(cause instanceof NotSyncError)) lane.starting = undefined;
      lane.broken = { error: context.aborted ? cause : failure(cause, "init", lane, ledger) };
    }
  } else if (lane.starting) {
    // Another `goto` is starting this lane, and will have noted a failure by the time this resumes.
    yield* settle(lane.starting.catch(ignore), lane, host);
  }
  if (lane.broken) throw lane.broken.error;
}

/** Calls a lane's `dispose`. A failure is left with the host, so that other lanes get theirs. */
export function* dispose(lane: ActiveLane, ledger: Ledger, host: Host): Routine {
  const { starting } = lane;
  if (starting) {
    // An `init` that ignores its signal does not hold up the run, yet gets its `dispose` in the end.
    lane.starting = undefined;
    const later = (): void => perform(dispose(lane, ledger, host));
    starting.then(later, later);
    lane.body?.stop().catch(ignore);
    return;
  }
  for (const release of [() => host.sync || lane.body?.stop(), () => lane.options.dispose?.()]) {
    try {
      yield* settle(release(), lane, host);
    } catch (cause) {
      host.failAtEnd(failure(cause, "dispose", lane, ledger));
    }
  }
  ledger.notify({ type: "end", lane: lane.name });
}
