import type { Item } from "../_checkpoint/progress.ts";
import { isPlain, isRecord, isThenable } from "../_core/kind.ts";
import type { Phase } from "../_define/plan.ts";
import { misuse } from "../_shared/check.ts";
import { quote, show } from "../_shared/show.ts";
import { sleep, unlessAborted } from "../_shared/wait.ts";
import { RailwayError } from "../error.ts";
import { either, type Journey, pauseSignal } from "./journey.ts";
import { validate } from "./phase.ts";
import { type Place, timeIn } from "./retry.ts";
import type { Run } from "./run.ts";
import { settled, type Steps } from "./steps.ts";

/** Waits until `wakeAt`, and tells whether it did: the run may be parked, or the signal abort. */
export function* pauseUntil(journey: Journey, wakeAt: number): Steps<boolean> {
  const { journal } = journey;
  const signal = pauseSignal(journey);
  const goesOn = () => !journal?.left && !signal?.aborted;
  if (journal?.waits) {
    while (Date.now() < wakeAt && goesOn()) yield journal.pause("sleeping", wakeAt, signal);
  } else if (Date.now() < wakeAt) yield sleep(wakeAt - Date.now(), signal).catch(() => {});
  return goesOn();
}

/** The place of a task that has the run to itself, and so can pause it for a retry. */
export function alone(journey: Journey, item: Item): Place {
  return { journey, item, rest: restAlone };
}

function* restAlone(this: Place, task: Run, at: number, isNew: boolean): Steps<boolean> {
  const { journey, item } = this;
  const { run, journal } = journey;
  if (task !== run) run.absorb(task);
  if (journal && isNew) yield item === null ? journal.save("running") : journal.note("retry", item);
  // A retry that is due may have begun before a crash, so a wish to cancel does not prevent it.
  const isDue = at <= Date.now() && !journal?.left && !task.signal?.aborted;
  return isDue || (yield* pauseUntil(journey, at));
}

/** Why a field called `name` cannot be added to `value`, if it cannot. */
export function whyNoRoom(value: unknown, name: string): string | undefined {
  if (!isRecord(value) || !(isPlain(value) || Object.getPrototypeOf(value) === null)) {
    return `its input must be a plain object, to add ${quote(name)} to, got ${show(value)}`;
  }
  const taken = Object.hasOwn(value, name) && value[name] !== undefined;
  return taken ? `its input already has the key ${quote(name)}` : undefined;
}

/** Fails the run because its value has no room for what the phase would add. */
export function failForRoom(run: Run, problem: string): void {
  const { action, phase } = run;
  run.fail(new RailwayError("invalid-input", `Cannot ${action}: ${problem}`, { phase }));
}

/** Ends the phase, with one more field in the value. */
export function passWith(run: Run, name: string, added: unknown): void {
  run.place(run.index + 1, { ...Object(run.value), [name]: added });
}

function wakeTime(duration: unknown): number {
  const milliseconds = duration instanceof Date ? duration.getTime() - Date.now() : duration;
  if (typeof milliseconds !== "number" || !(milliseconds < Infinity)) {
    throw misuse("sleep", "the duration", "a finite number or a valid Date", duration);
  }
  return timeIn(Math.max(milliseconds, 0));
}

/** The work of a `sleep`. */
export function* runSleep(journey: Journey, phase: Phase): Steps<number | undefined> {
  const { run, progress, journal } = journey;
  if (progress.wakeAt === undefined) {
    try {
      progress.wakeAt = wakeTime(phase.select(run.value));
    } catch (thrown) {
      run.threw(thrown, "its duration function");
      return 0;
    }
    if (journal && progress.wakeAt > Date.now()) yield journal.save("running");
  }
  if (yield* pauseUntil(journey, progress.wakeAt)) run.index++;
  else if (journal?.left || !run.failIfAborted()) return undefined;
  return 1;
}

/** What the option `messages` has for a wait. An `undefined` there is no message. */
export function offered(messages: Journey["messages"], name: string): unknown {
  return messages && Object.hasOwn(messages, name) ? messages[name] : undefined;
}

/** Ends a wait with the message that the caller gave, or with the rejection of its promise. */
function* acceptOffer(run: Run, { name, schema }: Phase, offer: unknown): Steps {
  let value: unknown;
  try {
    value = yield* settled(offer);
  } catch (thrown) {
    return run.threw(thrown, "the promise of its message");
  }
  const valid = schema ? yield* validate(run, schema, value, "message") : { value };
  if (valid) passWith(run, name, valid.value);
}

/** Waits until a message may have come. It tells whether it waited out the deadline itself. */
function* listen(journey: Journey, arrival: AbortSignal): Steps<boolean> {
  const { run, journal, progress: { deadline } } = journey;
  const { signal, release } = either(run.signal, arrival);
  try {
    if (journal?.waits) yield journal.pause("waiting", deadline, signal);
    else if (deadline === undefined) yield unlessAborted(new Promise(() => {}), signal);
    else yield sleep(deadline - Date.now(), signal);
    return !journal?.waits;
  } catch {
    // The message came, or the run was aborted.
    return false;
  } finally {
    release();
  }
}

/** The work of a `waitFor`. */
export function* runWait(journey: Journey, phase: Phase): Steps<number | undefined> {
  const { run, progress, journal, messages } = journey;
  const { name, timeout = Infinity } = phase;
  const failWith = (kind: "timeout" | "aborted", problem: string) =>
    run.fail(new RailwayError(kind, `Cannot ${run.action}: ${problem}`, { phase: name }));
  const noRoom = whyNoRoom(run.value, name);
  if (noRoom) return failForRoom(run, noRoom), 0;
  const offer = offered(messages, name);
  if (offer === undefined && !journal?.waits) {
    return failWith("aborted", "no message can reach it; give it one in the option messages"), 0;
  }

  const arrival = new AbortController();
  const pending = isThenable(offer) ? Promise.resolve(offer) : undefined;
  if (pending) {
    const arrive = () => arrival.abort();
    pending.then(arrive, arrive);
    // A promise that has already settled beats a deadline that has already passed.
    yield Promise.resolve();
  } else if (offer !== undefined) arrival.abort();

  if (timeout === Infinity) progress.deadline = undefined;
  let overdue = false;
  while (true) {
    const stored = journal?.waits ? yield* settled(journal.message(name)) : undefined;
    if (journal?.left) return undefined;
    if (stored) return passWith(run, name, stored.value), 1;
    if (arrival.signal.aborted) return yield* acceptOffer(run, phase, pending ?? offer), 1;
    if (run.failIfAborted()) return 1;
    if (overdue || Date.now() >= (progress.deadline ?? Infinity)) {
      // The run that is resumed after this starts a new deadline.
      progress.deadline = undefined;
      return failWith("timeout", `no message came within ${timeout} ms`), 1;
    }
    if (timeout < Infinity && progress.deadline === undefined) {
      progress.deadline = timeIn(timeout);
      if (journal && !(yield journal.save("running"))) return undefined;
    }
    overdue = yield* listen(journey, arrival.signal);
    if (journal?.left) return undefined;
  }
}
