import type { Asking } from "./asking.ts";
import type { Node } from "./compiler.ts";
import type { Tools } from "./finding.ts";
import { type Held, lossIn } from "./held.ts";

// These give back the value that they were called on, or a part of it.
const ARRAY_UPKEEP = /^(sort|reverse|fill|copyWithin|splice|pop|shift)$/;
const PROMISE_UPKEEP = /^(catch|finally)$/;
const OBJECT_UPKEEP = /^(assign|freeze|seal|preventExtensions|defineProperty|defineProperties)$/;
const LOOKUP = /^(at|find|findLast|get)$/;

/** Whether a branch decides what runs next, as the `a` of `a && b` does. */
export function isTested({ syntax }: Tools, branch: Node): boolean {
  const whole = syntax.whole(branch);
  for (let node = branch; node !== whole; node = node.parent) {
    if (syntax.isLogical(node.parent) && node.parent.left === node) return true;
  }
  return false;
}

/** Finds what is lost when nothing uses the value of a branch. */
export function* lostAt(tools: Tools, branch: Node): Asking<Held | undefined> {
  const { syntax, types } = tools;
  if (isKept(tools, branch)) return undefined;
  const held = yield* lossIn(types, yield* types.at(branch));
  if (!held || (yield* isUpkeep(tools, syntax.bare(branch)))) return undefined;
  // `found && use(found)` and `results.find(isErr) && exit()` ask whether a stored value is there.
  const isStored = syntax.isReference(branch) ||
    !held.certain && LOOKUP.test(syntax.calledName(syntax.bare(branch)));
  return isStored && isTested(tools, branch) ? undefined : held;
}

function isKept({ syntax }: Tools, branch: Node): boolean {
  let node = syntax.bare(branch);
  while (syntax.is(node, "AwaitExpression") && node.expression) node = syntax.bare(node.expression);
  // The only operators that are left, and can give an object, are those that assign.
  return syntax.branches(node).every((each) =>
    syntax.is(each, "BinaryExpression", "VoidExpression") ||
    syntax.is(each.expression, "SuperKeyword")
  );
}

/** Whether a call only looks after a stored value, as `results.sort()` does. */
function* isUpkeep({ syntax, types }: Tools, call: Node): Asking<boolean> {
  const callee = syntax.is(call, "CallExpression") ? call.expression : undefined;
  const owner = syntax.is(callee, "PropertyAccessExpression") ? callee?.expression : undefined;
  if (!owner || !syntax.isReference(owner)) return false;
  const method = syntax.calledName(call);
  if (owner.text === "Object") {
    return OBJECT_UPKEEP.test(method) && syntax.isReference(call.arguments?.[0]);
  }
  const stored = yield* lossIn(types, yield* types.at(owner));
  const outermost = stored?.wrappers[0] ?? stored?.noun;
  return outermost === "error" ||
    outermost === "array" && ARRAY_UPKEEP.test(method) ||
    outermost === "promise" && PROMISE_UPKEEP.test(method);
}
