import { encodeItem } from "../_checkpoint/progress_json.ts";
import { decodeValue } from "../_checkpoint/value_json.ts";
import { unwritable } from "../_checkpoint/write.ts";
import { isPlain } from "../_core/kind.ts";
import { messageOf } from "../_core/text.ts";
import { type Phase, type Task, taskName } from "../_define/plan.ts";
import { misuse } from "../_shared/check.ts";
import { sleep } from "../_shared/wait.ts";
import { RailwayError } from "../error.ts";
import { extended } from "./context.ts";
import { emitEnd, emitStart } from "./events.ts";
import { isCancelling, type Journey } from "./journey.ts";
import { attempt, hasFailed, type Place } from "./retry.ts";
import type { Run } from "./run.ts";
import { abandon, perform, type Steps } from "./steps.ts";
import { failForRoom, passWith, pauseUntil, whyNoRoom } from "./wait.ts";

/** A fan-out's items for that input. It throws what the user's function does. */
export function itemsOf({ select }: Phase, input: unknown): unknown[] {
  const items = select(input);
  if (typeof items === "object" && items !== null && Symbol.iterator in items) {
    return Array.from(items as Iterable<unknown>); // The check above is all that iterable means.
  }
  abandon(items);
  throw misuse("fan out", "the items", "an array or another iterable", items);
}

/** One pass over a fan-out's unfinished items. Each slot runs one item at a time. */
class Round {
  /** The items that failed for good, in that order. */
  readonly failed: Run[] = [];
  readonly #journey: Journey;
  readonly #phase: Phase;
  readonly #items: readonly unknown[];
  readonly #noRoom: string | undefined;
  /** Aborts when no slot has anything to do but wait for a retry, so that the run can pause. */
  readonly #quiet = new AbortController();
  #busy = 0;
  #next = 0;
  /** How many more items start whatever has happened, since a crash may have left them begun. */
  #owed: number;

  constructor(journey: Journey, phase: Phase, items: readonly unknown[], interrupted: boolean) {
    this.#journey = journey;
    this.#phase = phase;
    this.#items = items;
    this.#noRoom = whyNoRoom(journey.run.value, phase.name);
    this.#owed = interrupted ? phase.concurrency : 0;
  }

  *run(): Steps {
    const { sync, progress } = this.#journey;
    const left = this.#items.length - progress.items.size;
    const slots = this.#busy = Math.min(sync ? 1 : this.#phase.concurrency, left);
    if (slots === 1) return yield* this.#slot();
    yield Promise.all(Array.from({ length: slots }, () => perform(this.#slot())));
  }

  /**
   * Items start in order, and keep their slot until they are saved. So those that a crash
   * interrupts are among the first `concurrency` unfinished ones.
   */
  #take(): number | undefined {
    const { run, progress, journal } = this.#journey;
    while (progress.items.has(this.#next)) this.#next++;
    if (this.#next >= this.#items.length || run.signal?.aborted || journal?.left) return undefined;
    const ending = this.failed.length > 0 || journal?.stopping || isCancelling(this.#journey);
    return this.#owed-- > 0 || !ending ? this.#next++ : undefined;
  }

  *#slot(): Steps {
    for (let index = this.#take(); index !== undefined; index = this.#take()) {
      if (!(yield* this.#item(index))) return;
    }
    if (--this.#busy === 0) this.#quiet.abort();
  }

  /** Waits for an item's retry while other items are at work. Gives false once none is. */
  *#rest(index: number, fork: Run, at: number, isNew: boolean): Steps<boolean> {
    const { run, journal } = this.#journey;
    run.absorb(fork);
    if (journal && isNew) yield journal.note("retry", index);
    if (at <= Date.now() && !journal?.left && !run.signal?.aborted) return true;
    if (--this.#busy === 0) this.#quiet.abort();
    const { signal } = this.#quiet;
    yield sleep(at - Date.now(), signal).catch(() => {});
    if (signal.aborted || run.signal?.aborted || journal?.left || journal?.stopping) return false;
    if (isCancelling(this.#journey)) return false;
    this.#busy++;
    return true;
  }

  /** Runs and saves one item. Gives false if it is left to wait for a retry. */
  *#item(index: number): Steps<boolean> {
    const journey = this.#journey;
    const { run, journal } = journey;
    const { f, timeout, retry, undo } = this.#phase;
    const [item, input] = [this.#items[index], run.value];
    const name = taskName(this.#phase.name, index);
    const call: Task["f"] = (_, context) => f(item, extended(context, { index, input }));
    const task = { name, f: call, unary: true, timeout, retry, undo };
    const fork = run.fork(name);
    const place: Place = { journey, item: index, rest: (...args) => this.#rest(index, ...args) };

    const started = emitStart(fork, task);
    const attempts = yield* attempt(fork, task, place);
    if (attempts === undefined) return false;
    if (fork.status === "stopped") {
      const message = `Cannot ${fork.action}: it returned a stop, and an item cannot stop the run`;
      fork.fail(new RailwayError("threw", message, { phase: name }));
    }
    const finished = !hasFailed(fork) && this.#keep(fork, index);
    if (finished && fork.value !== undefined && this.#noRoom) failForRoom(fork, this.#noRoom);
    if (hasFailed(fork)) this.failed.push(fork);
    run.absorb(fork);
    emitEnd(fork, task, attempts, started);
    if (finished && journal) yield journal.note("item", index);
    return true;
  }

  /** Puts an item's output in the progress: with a store, as a resumed run would have it. */
  #keep(fork: Run, index: number): boolean {
    const journey = this.#journey;
    const { progress, journal } = journey;
    const { plan, phase, value } = fork;
    progress.timedOut.delete(index);
    try {
      const copies = journal && value !== undefined;
      progress.items.set(index, copies ? decodeValue(encodeItem(index, value)[1]) : value);
      return true;
    } catch (cause) {
      const problem = `${messageOf(cause)} (an item's output must be plain data)`;
      fork.fail(journal?.unstorable(new TypeError(unwritable(plan, phase, problem)), phase));
      journey.unstorable = this.#phase.undo ? "undo" : "keep";
      if (this.#phase.undo) (journey.unstored ??= new Map()).set(index, value);
      return false;
    }
  }
}

/** Fails the run with the first item's failure. The history already has them all. */
function failAs(run: Run, first: Run, all: readonly Run[]): void {
  run.fail(first.error, []);
  run.inner = all.find(({ inner }) => inner === "undoing")?.inner ??
    all.find(({ inner }) => inner)?.inner;
}

/** Whether a value is an instance, which could not take the outputs. A collection has none added. */
function isInstance(value: unknown): boolean {
  return typeof value === "object" && value !== null && !(Symbol.iterator in value) &&
    Object.getPrototypeOf(value) !== null && !isPlain(value);
}

/** The items, unless the fan-out cannot start. Then it fails the run. */
function admitted({ run, progress }: Journey, phase: Phase): unknown[] | undefined {
  const noRoom = whyNoRoom(run.value, phase.name);
  const hasOutputs = () => [...progress.items.values()].some((output) => output !== undefined);
  if (noRoom && (isInstance(run.value) || hasOutputs())) return void failForRoom(run, noRoom);
  try {
    const items = itemsOf(phase, run.value);
    const stray = [...progress.items.keys()].find((index) => index >= items.length);
    if (stray === undefined) return items;
    const problem = `item ${stray} has finished, but there are now ${items.length} items`;
    const options = { phase: phase.name };
    run.fail(new RailwayError("bad-checkpoint", `Cannot ${run.action}: ${problem}`, options));
  } catch (thrown) {
    run.threw(thrown, "its items function");
  }
  return undefined;
}

/** The work of an `each`. `interrupted` says that an earlier turn may have left items begun. */
export function* runEach(
  journey: Journey,
  phase: Phase,
  interrupted: boolean,
): Steps<number | undefined> {
  const { run, progress, journal } = journey;
  const items = admitted(journey, phase);
  if (!items) return 0;
  if (phase.undo && !journal) (journey.lists ??= new Map()).set(phase.name, items);

  for (let owes = interrupted; progress.items.size < items.length; owes = false) {
    const round = new Round(journey, phase, items, owes);
    yield* round.run();
    if (journal?.left) return undefined;
    const [first] = round.failed;
    const whole = !first && progress.items.size === items.length;
    if (whole) break;
    if (run.failIfAborted()) return 1;
    if (first) return failAs(run, first, round.failed), 1;
    if (journal?.stopping) return undefined;
    let due = Infinity;
    for (const { at } of progress.retries.values()) due = Math.min(due, at);
    if (!(yield* pauseUntil(journey, due))) return undefined;
  }

  const outputs = items.map((_, index) => progress.items.get(index));
  // With no items, nothing tells whether `f` gives outputs. The next phase may count on the list.
  const adds = items.length > 0
    ? outputs.some((output) => output !== undefined)
    : !whyNoRoom(run.value, phase.name);
  if (adds) passWith(run, phase.name, outputs);
  else run.index++;
  return 1;
}
