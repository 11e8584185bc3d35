// deno-fmt-ignore-file
// The table of cases is this folder. A comment that starts with "!" stands just before each
// expression that must be reported, and holds words of the message. All else must be silent.
import type { AsyncResult, Option, Outcome, Result } from "@trackside/std";

export type Saved = Result<number, "full">;

export declare function save(id?: unknown): Saved;
export declare function send(id?: unknown): AsyncResult<number, "down">;
export declare function load(id?: unknown): Promise<Saved>;
export declare function sure(): Result<number, never>;
export declare function find(): Option<number>;
export declare function ship(): Promise<Outcome<number>>;
export declare function wait(value?: unknown): Promise<void>;
export declare function use(...values: unknown[]): void;
export declare const flag: boolean;
export declare const ids: number[];
export declare const store: { save(): Saved; maybe?(): Saved } | undefined;
