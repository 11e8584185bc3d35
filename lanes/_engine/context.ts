import type { ProcessContext } from "../_define/definition.ts";
import type { LaneError } from "../errors.ts";
import type { Host } from "./host.ts";
import type { Ledger } from "./ledger.ts";

/** The step that a context speaks for. */
export interface ContextOwner {
  readonly name: string;
  readonly ledger: Ledger;
  readonly host: Host;
  readonly terminate: () => void;
}

/** What `process` and `init` are handed. Its functions work when destructured. */
export class Context implements ProcessContext {
  /** Whether it is tied to one call, and cannot serve the next. */
  spent: boolean;
  readonly #step: ContextOwner;
  // Made on first use: a controller costs more than most items do.
  #controller: AbortController | undefined;
  #abort: { reason: unknown } | undefined;

  constructor(step: ContextOwner, spent: boolean) {
    this.spent = spent;
    this.#step = step;
  }

  get name(): string {
    return this.#step.name;
  }

  get startName(): string | undefined {
    return this.#step.ledger.startName;
  }

  get errors(): readonly LaneError[] {
    return this.#step.ledger.errors;
  }

  get terminate(): () => void {
    return this.#step.terminate;
  }

  get goto(): (target: unknown, value: unknown) => unknown {
    this.spent = true;
    return (target, value) => this.#step.host.detour(target, value, () => this.signal);
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      this.spent = true;
      this.#controller = new AbortController();
      if (this.#abort) this.#controller.abort(this.#abort.reason);
    }
    return this.#controller.signal;
  }

  get aborted(): boolean {
    return this.#abort !== undefined;
  }

  abort(reason: unknown): void {
    this.#abort ??= { reason };
    this.#controller?.abort(reason);
  }
}
