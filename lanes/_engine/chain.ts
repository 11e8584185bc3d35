import type { WiredChain } from "../_define/wiring.ts";
import { BatchStage } from "../_stages/batch.ts";
import { ConcurrencyStage } from "../_stages/concurrency.ts";
import { IsolatedStage } from "../_stages/isolated.ts";
import { ProcessAllStage } from "../_stages/process_all.ts";
import {
  cutOff,
  DONE,
  type Failure,
  type Source,
  type Stage,
  WAIT,
  type Waiter,
} from "../_stages/stage.ts";
import type { Host } from "./host.ts";
import type { ActiveLane, Ledger } from "./ledger.ts";
import { Segment } from "./segment.ts";
import { Step } from "./step.ts";

const upstreamFirst = (a: Segment, b: Segment): number => a.index - b.index;

/**
 * A wired chain at work: segments joined by stages. A failure closes everything up to where it
 * happened, and is thrown once the items beyond that point have come out.
 */
export class Chain implements Source {
  /** Every step in running order, those of side branches too. */
  readonly steps: Step[] = [];
  readonly #segments: Segment[];
  readonly #ledger: Ledger;
  readonly #host: Host;
  /** The segments that may be able to move an item. Others cost nothing, however many they are. */
  readonly #agenda: Segment[] = [];
  readonly #waiter: Waiter;
  #last: Segment;
  /** How many segments, from the source on, are closed. */
  #closed = 0;
  #failure: Failure | undefined;

  constructor(
    wired: WiredChain,
    source: Source,
    ledger: Ledger,
    host: Host,
    waiter: Waiter = host,
  ) {
    this.#waiter = waiter;
    this.#ledger = ledger;
    this.#host = host;
    this.#last = new Segment(source, 0);
    this.#segments = [this.#last];
    for (const { lane, branch } of wired) {
      if (branch) this.#addBranch(branch);
      else this.#addLane(ledger.activate(lane));
      if (lane.options.processAll) this.#addStage(new ProcessAllStage());
    }
  }

  take(): unknown {
    const item = this.#segments.length === 1 ? this.#takeFrom(this.#last) : this.sweep(true);
    if (this.#failure !== undefined && item === DONE) throw this.#failure.error;
    return item;
  }

  /**
   * Moves items wherever there is room, downstream first, until nothing can move. Without demand
   * from the consumer that only keeps concurrent lanes busy.
   */
  sweep(demand: boolean): unknown {
    let output: unknown = WAIT;
    // The source is not the chain's own, so its news is not heard.
    this.#stir(0);
    if (demand) this.#list(this.#last);
    if (this.#agenda.length > 1) this.#agenda.sort(upstreamFirst);
    for (let segment; (segment = this.#agenda.pop());) {
      const { sink, index } = segment;
      segment.listed = false;
      if (segment.starved || !(sink ? sink.wants() : demand)) continue;
      // Set first, so that news which comes during the take clears it.
      segment.starved = true;
      const item = this.#takeFrom(segment);
      // Even a take that gives nothing can make room, or ask for a batch.
      if (index > 0) this.#list(this.#segments[index - 1]);
      if (item === WAIT) continue;
      segment.starved = false;
      if (sink) {
        if (item === DONE) sink.end();
        else sink.put(item);
        this.#list(segment);
        this.#stir(index + 1);
      } else {
        output = item;
        demand = false;
      }
    }
    return output;
  }

  close(reason: unknown): void {
    this.#failure = undefined;
    this.#closeBefore(this.#segments.length, reason);
  }

  #list(segment: Segment | undefined): void {
    if (segment === undefined || segment.listed) return;
    segment.listed = true;
    this.#agenda.push(segment);
  }

  /** Notes that a segment has news. */
  #stir(index: number): void {
    const segment = this.#segments[index];
    if (segment) segment.starved = false;
    this.#list(segment);
  }

  /** Gives the waiter for a segment's parts. News at its head may be room for the one before. */
  #waiterAt(index: number): Waiter {
    if (index === 0) return this.#waiter;
    const wake = (): void => {
      this.#stir(index - 1);
      this.#stir(index);
      this.#waiter.wake();
    };
    return { wake };
  }

  #takeFrom(segment: Segment): unknown {
    try {
      return segment.take();
    } catch (error) {
      this.#failure = { error };
      this.#closeBefore(segment.index + 1, cutOff("The run has failed"));
      return DONE;
    }
  }

  #closeBefore(index: number, reason: unknown): void {
    this.#host.change(() => {
      const open = this.#segments.slice(this.#closed, index);
      for (const segment of open.reverse()) segment.close(reason);
      this.#stir(index - 1);
      // Only now: a generator's clean-up may abort the run, which must then close the rest itself.
      this.#closed = Math.max(this.#closed, index);
    });
  }

  #addStage(stage: Stage): void {
    this.#last.sink = stage;
    this.#last = new Segment(stage, this.#segments.length);
    this.#segments.push(this.#last);
  }

  #addLane(lane: ActiveLane): void {
    const { batch, maxWait = Infinity } = lane.options;
    if (batch) {
      const waiter = this.#waiterAt(this.#segments.length);
      this.#addStage(new BatchStage(batch, this.#host.sync ? Infinity : maxWait, waiter));
    }
    const segment = this.#last;
    const { index } = segment;
    const concurrent = lane.concurrency() > 1;
    const step: Step = new Step(lane, this.#ledger, this.#host, {
      concurrent,
      waiter: this.#waiterAt(concurrent ? index + 1 : index),
      closeUpstream: () => {
        const reason = cutOff("A later lane has called terminate()");
        segment.close(reason, step);
        this.#closeBefore(index, reason);
      },
    });
    this.steps.push(step);
    if (!concurrent) return segment.add(step);
    this.#addStage(
      new ConcurrencyStage(step, {
        limit: lane.concurrency,
        ordered: lane.options.ordered !== false,
        closeUpstream: (reason) => this.#closeBefore(index + 1, reason),
      }),
    );
  }

  #addBranch(wired: WiredChain): void {
    const index = this.#segments.length;
    const build = (feed: Source, waiter: Waiter): Source => {
      const chain = new Chain(wired, feed, this.#ledger, this.#host, waiter);
      for (const step of chain.steps) this.steps.push(step);
      return chain;
    };
    this.#addStage(
      new IsolatedStage(build, {
        host: this.#host,
        waiter: this.#waiterAt(index),
        closeUpstream: (reason) => this.#closeBefore(index, reason),
      }),
    );
  }
}
