import type { Asking } from "./asking.ts";
import type { Node, Type } from "./compiler.ts";
import { type Finding, type Mend, subject, type Tools } from "./finding.ts";
import { type Held, lossIn, resultIn } from "./held.ts";
import { voidMend } from "./mends.ts";
import { NEVER_WAIT } from "./places.ts";
import { unreadRun } from "./statement.ts";
import { lostAt } from "./unused.ts";

// These ignore what a callback returns, though the DOM's types say `any` and not `void`.
const IGNORE_RETURN = /^(setTimeout|setInterval|addEventListener)$/;

/** A call of a Result's `tap`, `tapErr` or `mapErr`. */
interface Method {
  readonly name: string;
  readonly isSync: boolean;
}

/** Whether a function can return a promise, or something that must not be dropped. */
export function* needsCaller(tools: Tools, members: readonly Type[]): Asking<boolean> {
  const returned = (yield* tools.types.returns(members)).flat();
  return (yield* hasPromise(tools, returned)) || !!(yield* lossIn(tools.types, returned));
}

/** Checks that whoever calls a callback uses the Result or the promise that its type returns. */
export function* checkCallback(tools: Tools, node: Node): Asking<Finding[]> {
  const { types } = tools;
  const method = yield* methodTaking(tools, node);
  if (method && (yield* isNotAwaited(tools, node, method))) {
    const message =
      `The promise of an async callback is dropped: ${method.name} on a sync Result ` +
      `does not await it. Call toAsync() before ${method.name}, and await the result.`;
    return [{ node, kind: "notAwaited", message, mends: [] }];
  }
  // A function that is written in place is checked at each of its returns.
  if (node.body) return [];

  // Which overload the caller will pick is not known, so each of them has to lose something.
  let held: Held | undefined;
  for (const returned of yield* types.returns(yield* types.at(node))) {
    held = yield* lossIn(types, returned);
    if (!held) break;
  }
  return held && (yield* isReturnIgnored(tools, node, method))
    ? [ignored(node, held, method, [])]
    : [];
}

/** Checks that whoever calls a callback uses one branch of what it returns. */
export function* checkReturned(tools: Tools, branch: Node): Asking<Finding[]> {
  const callback = tools.syntax.functionAround(branch);
  if (!callback) return [];
  const method = yield* methodTaking(tools, callback);
  if (!(yield* isReturnIgnored(tools, callback, method))) return [];
  if (method && (yield* isNotAwaited(tools, callback, method))) return [];
  const held = yield* lostAt(tools, branch);
  return held ? [ignored(branch, held, method, voidMend(tools, branch))] : [];
}

function ignored(node: Node, held: Held, method: Method | undefined, mends: Mend[]): Finding {
  const tap = method?.name;
  if (held.noun === "run") return unreadRun(node, held);
  const start = `${subject(held)} is dropped: ${
    tap ?? "the caller"
  } ignores what this callback returns.`;
  if (held.noun === "fail" || held.noun === "stop") {
    const message = `${start} Return it from the phase itself.`;
    return { node, kind: "notReturned", message, mends: [] };
  }
  const mend = tap
    ? `Use ${tap === "tap" ? "andThrough" : "orElse"}, or handle it in the callback`
    : "Handle it in the callback";
  return { node, kind: "dropped", message: `${start} ${mend}, or mark it there with void.`, mends };
}

function* isNotAwaited(tools: Tools, callback: Node, { isSync }: Method): Asking<boolean> {
  const { types } = tools;
  return isSync &&
    (yield* hasPromise(tools, (yield* types.returns(yield* types.at(callback))).flat()));
}

function* hasPromise({ types }: Tools, members: readonly Type[]): Asking<boolean> {
  for (const member of members) if (yield* types.has(member, "then")) return true;
  return false;
}

/** Knows the method, the function and its data-last form alike, by the Result that they give. */
function* methodTaking({ syntax, types }: Tools, callback: Node): Asking<Method | undefined> {
  const call = syntax.callTaking(callback);
  if (!call?.expression) return undefined;
  let name = syntax.calledName(call);
  if (!NEVER_WAIT.test(name) && syntax.is(call.expression, "Identifier")) {
    const [callee] = yield* types.at(call.expression);
    if (callee) name = yield* types.nameOf(callee);
  }
  if (!NEVER_WAIT.test(name)) return undefined;
  const given = (yield* resultIn(types, yield* types.at(call))) ??
    (yield* resultIn(types, (yield* types.returns(yield* types.expectedAt(call))).flat()));
  return given && { name, isSync: given === "result" };
}

function* isReturnIgnored(tools: Tools, callback: Node, method?: Method): Asking<boolean> {
  if (method) return method.name !== "mapErr";
  const { syntax, types } = tools;
  const call = syntax.callTaking(callback);
  if (call && IGNORE_RETURN.test(syntax.calledName(call))) return true;
  const expected = (yield* types.returns(yield* expectedOf(tools, callback))).flat();
  return expected.length > 0 && expected.every((type) => types.isVoid(type));
}

function* expectedOf({ syntax, types }: Tools, callback: Node): Asking<Type[]> {
  if (!syntax.is(callback, "MethodDeclaration")) return yield* types.expectedAt(callback);
  const expected: Type[] = [];
  for (const object of yield* types.expectedAt(callback.parent)) {
    expected.push(...yield* types.property(object, callback.name?.text ?? ""));
  }
  return expected;
}
