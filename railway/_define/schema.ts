import { pathText, shorten } from "../_core/text.ts";
import { misuse } from "../_shared/check.ts";
import { printable } from "../_shared/show.ts";
import { RailwayError } from "../error.ts";

/**
 * An issue as Standard Schema reports it.
 *
 * @internal
 */
export interface SchemaIssue {
  /** What is wrong. */
  readonly message: string;
  /** Where it is wrong. */
  readonly path?:
    | readonly (PropertyKey | { readonly key: PropertyKey })[]
    | undefined;
}

/**
 * What a Standard Schema answers.
 *
 * @internal
 */
export type SchemaVerdict<Out> =
  | { readonly value: Out; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

/**
 * The part of Standard Schema v1 that a railway uses. Zod, Valibot and ArkType have it.
 *
 * @internal
 */
export interface Schema<In = unknown, Out = unknown> {
  /** The standard's one property. */
  readonly "~standard": {
    readonly version?: 1;
    readonly vendor?: string;
    readonly validate: (value: unknown) => SchemaVerdict<Out> | Promise<SchemaVerdict<Out>>;
    readonly types?: { readonly input: In; readonly output: Out } | undefined;
  };
}

/** Throws unless `schema` is a Standard Schema. */
export function checkSchema(action: string, schema: Schema): void {
  if (typeof schema?.["~standard"]?.validate !== "function") {
    throw misuse(action, "schema", "a Standard Schema", schema);
  }
}

const ISSUES_SHOWN = 10;
const LONGEST_ISSUE = 300;

/** The error that holds every issue. Its message lists the first few, each with its path. */
export function invalidInput(
  action: string,
  subject: "input" | "message",
  found: readonly SchemaIssue[],
  phase: string | undefined,
): RailwayError {
  // `Array.from`, because some libraries subclass Array for their issues and paths.
  const issues = Array.from(found, ({ path = [], message }) => ({
    path: Array.from(path, (step) => typeof step === "object" ? step.key : step),
    message,
  }));
  const list = issues.slice(0, ISSUES_SHOWN).map(({ path, message }) =>
    (path.length > 0 ? `${shorten(pathText("", path), LONGEST_ISSUE)}: ` : "") +
    printable(shorten(String(message), LONGEST_ISSUE))
  );
  if (issues.length > list.length) list.push(`and ${issues.length - list.length} more`);
  const message = `Cannot ${action}: the ${subject} is invalid (${list.join("; ")})`;
  return new RailwayError("invalid-input", message, { phase, issues });
}
