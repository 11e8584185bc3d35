import type { Node } from "./compiler.ts";
import type { Mend, Tools } from "./finding.ts";
import type { Held } from "./held.ts";
import { isTested } from "./unused.ts";

/** `void`, unless the value decides what runs next. */
export function voidMend(tools: Tools, branch: Node): Mend[] {
  if (isTested(tools, branch)) return [];
  return tools.syntax.is(branch, "AsExpression", "SatisfiesExpression", "YieldExpression")
    ? [{ keyword: "void", before: "void (", after: ")" }]
    : [{ keyword: "void", before: "void ", after: "" }];
}

/** `return`, for a whole statement of a function that can return a value. */
export function returnMend({ syntax }: Tools, branch: Node): Mend[] {
  const fn = syntax.functionAround(branch);
  const canReturn = fn && syntax.is(branch.parent, "ExpressionStatement") &&
    !syntax.is(fn, "Constructor", "SetAccessor", "ClassStaticBlockDeclaration");
  return canReturn ? [{ keyword: "return", before: "return ", after: "" }] : [];
}

/** `yield*`, where the value takes it with no more than an `await`. */
export function yieldMend(tools: Tools, branch: Node, held: Held): Mend[] {
  const { syntax } = tools;
  const { noun, wrappers, certain } = held;
  if (!certain || noun === "outcome" || wrappers.includes("array")) return [];
  if (isTested(tools, branch) || needsAsync(tools, branch, held)) return [];
  const before = wrappers.length > 0 ? "yield* await " : "yield* ";
  return syntax.isLogical(branch.parent)
    ? [{ keyword: "yield*", before: `(${before}`, after: ")" }]
    : [{ keyword: "yield*", before, after: "" }];
}

/** Whether a value has to be waited for, in a generator that cannot wait. */
export function needsAsync({ syntax }: Tools, branch: Node, held: Held): boolean {
  const fn = syntax.functionAround(branch);
  const isPending = held.noun === "async-result" || held.wrappers.includes("promise");
  return isPending && fn !== undefined && !syntax.isAsync(fn);
}
