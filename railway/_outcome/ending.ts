import { layoutOf } from "../_checkpoint/siblings.ts";
import { checkMethods } from "../_core/check.ts";
import { hide, mark } from "../_core/kind.ts";
import { quote } from "../_shared/show.ts";
import type { Checkpoint } from "../checkpoint.ts";
import { report, type Telling } from "./report.ts";

type Handlers = Record<"onCompleted" | "onStopped" | "onFailed", (held: unknown) => unknown>;

/** An outcome as the engine sees it. `outcome.ts` has the types that users see. */
export type Ending = Success | Failure;

function checked(handlers: Handlers): Handlers {
  checkMethods("match an outcome", "handlers", handlers, "onCompleted", "onStopped", "onFailed");
  return handlers;
}

function heading({ railway, status, phase }: Ending): string {
  const place = phase === undefined ? "outside any phase" : `at phase ${quote(phase)}`;
  return `Railway ${quote(railway)} ${status} ${place}`;
}

const NAMES_SHOWN = 10;

/** What a failure's heading adds once the run has turned back. */
function undoing({ undone, checkpoint }: Failure): string {
  if (!undone) return "";
  const names = undone.slice(0, NAMES_SHOWN).map(quote).join(", ") || "nothing";
  const more = undone.length > NAMES_SHOWN ? ` and ${undone.length - NAMES_SHOWN} more` : "";
  return `, and undid ${names}${more}${checkpoint ? "; the undoing is unfinished" : ""}`;
}

/** Lets a Result that is made of a failure tell its gathered failures apart. */
function tellsSiblings({ prototype }: { prototype: object }): object {
  return Object.defineProperty(prototype, Symbol.for("trackside.siblings"), {
    get(this: Failure) {
      return layoutOf(this.history, this.history.length);
    },
  });
}

// The fields of these classes are `declare`d and there is no base class, because field initialisers
// and `super()` are a measurable part of a short run.

/** A completed or stopped outcome. */
export class Success {
  static readonly marked = /* @__PURE__ */ mark(this, "outcome");
  declare readonly status: "completed" | "stopped";
  declare readonly ok: true;
  declare readonly value: unknown;
  declare readonly railway: string;
  declare readonly phase: string | undefined;
  declare readonly duration: number;

  constructor(fields: Pick<Success, "status" | "value" | "railway" | "phase" | "duration">) {
    this.status = fields.status;
    this.ok = true;
    this.value = fields.value;
    this.railway = fields.railway;
    this.phase = fields.phase;
    this.duration = fields.duration;
  }

  match(handlers: Handlers): unknown {
    return checked(handlers)
      [this.status === "stopped" ? "onStopped" : "onCompleted"](this.value);
  }

  report(): string {
    return heading(this);
  }

  toString(): string {
    return this.report();
  }
}

/** A failed outcome. */
export class Failure {
  static readonly marked = /* @__PURE__ */ mark(this, "outcome");
  static readonly withSiblings = /* @__PURE__ */ tellsSiblings(this);
  declare readonly status: "failed";
  declare readonly ok: false;
  declare readonly error: unknown;
  declare readonly history: readonly unknown[];
  declare readonly checkpoint: Checkpoint | undefined;
  declare readonly railway: string;
  declare readonly phase: string | undefined;
  declare readonly duration: number;
  declare readonly undone?: readonly string[];
  declare private readonly "~telling"?: Telling;

  constructor(
    fields:
      & Pick<Failure, "error" | "history" | "checkpoint" | "railway" | "phase" | "duration">
      & { undone: readonly string[] | undefined },
    telling: Telling | undefined,
  ) {
    this.status = "failed";
    this.ok = false;
    this.error = fields.error;
    this.history = fields.history;
    this.checkpoint = fields.checkpoint;
    this.railway = fields.railway;
    this.phase = fields.phase;
    this.duration = fields.duration;
    if (fields.undone) this.undone = fields.undone;
    if (telling) hide(this, "~telling", telling);
  }

  match(handlers: Handlers): unknown {
    return checked(handlers).onFailed(this.error);
  }

  report(options?: { stack?: boolean | undefined }): string {
    const telling = { ...this["~telling"], stack: options?.stack };
    return report(heading(this) + undoing(this), this.history, telling);
  }

  toString(): string {
    return this.report();
  }
}
