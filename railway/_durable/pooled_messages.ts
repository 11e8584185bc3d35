import { isThenable } from "../_core/kind.ts";
import type { Plan } from "../_define/plan.ts";
import type { JourneyOptions } from "../_engine/journey.ts";
import { abandon } from "../_engine/steps.ts";
import { offered } from "../_engine/wait.ts";

/** The `messages` of all the calls in this process that wait for one run. The first to come wins. */
export class PooledMessages {
  /** What the run takes its messages from. */
  readonly messages: Record<string, unknown> = Object.create(null);
  readonly #deliverers = new Map<string, (message: unknown) => void>();

  /** `own` are those of the call that works on the run. With `listens`, it waits even with none. */
  constructor(plan: Plan, own: JourneyOptions["messages"], listens: boolean) {
    for (const { kind, name } of plan.phases) {
      if (kind !== "waitFor") continue;
      const offer = offered(own, name);
      const isAwaited = offer === undefined ? listens : isThenable(offer);
      this.messages[name] = !isAwaited ? offer : new Promise((resolve, reject) => {
        this.#deliverers.set(name, resolve);
        if (offer !== undefined) Promise.resolve(offer).then(resolve, reject);
      });
      abandon(this.messages[name]);
    }
  }

  /** Adds the messages of a later call. A promise of theirs that rejects brings nothing. */
  add(more: JourneyOptions["messages"]): void {
    for (const [name, offer] of Object.entries(more ?? {})) {
      const deliver = this.#deliverers.get(name);
      if (deliver && offer !== undefined) abandon(Promise.resolve(offer).then(deliver));
    }
  }
}
