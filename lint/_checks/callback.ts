import type { Asking } from "./asking.ts";
import type { Node, Type } from "./compiler.ts";
import { type Finding, type Mend, subject, type Tools } from "./finding.ts";
import { type Held, lossIn, resultIn } from "./held.ts";
import { voidMend } from "./mends.ts";
import { unreadRun } from "./statement.ts";
import { lostAt } from "./unused.ts";

const NEVER_WAIT = /^(tap|tapErr|mapErr)$/;
// These ignore what a callback returns, though the DOM's types say `any` and not `void`.
const IGNORE_RETURN = /^(setTimeout|setInterval|addEventListener)$/;

/** A call of a Result's `tap`, `tapErr` or `mapErr`. */
interface Method {
  readonly name: string;
  readonly isSync: boolean;
}

/** Whether a node may be a function that is handed to someone else to call. */
export function mayBeCallback({ syntax }: Tools, node: Node): boolean {
  if (syntax.is(node, "MethodDeclaration")) {
    return syntax.is(node.parent, "ObjectLiteralExpression");
  }
  if (syntax.is(node, "ArrowFunction", "FunctionExpression")) {
    return !syntax.is(node.parent, "VariableDeclaration") || node.parent.type !== undefined;
  }
  const kinds = ["PropertyAccessExpression", "ElementAccessExpression", "CallExpression"] as const;
  if (!syntax.is(node, "Identifier", ...kinds)) return false;
  const whole = syntax.whole(node);
  const place = whole.parent;
  if (syntax.is(place, "CallExpression", "NewExpression")) return place.expression !== whole;
  if (syntax.is(place, "JsxExpression", "ShorthandPropertyAssignment")) return true;
  if (syntax.is(place, "PropertyAssignment")) return place.initializer === whole;
  if (syntax.is(place, "VariableDeclaration", "PropertyDeclaration", "Parameter")) {
    return place.type !== undefined && place.initializer === whole;
  }
  return syntax.is(place.operatorToken, "EqualsToken") && place.right === whole;
}

/** Checks that whoever calls a callback uses the Result or the promise that it returns. */
export function* checkCallback(tools: Tools, node: Node): Asking<Finding[]> {
  const { syntax, types } = tools;
  const overloads = yield* types.returns(yield* types.at(node));
  const method = overloads.length > 0 ? yield* methodTaking(tools, node) : undefined;
  if (method?.isSync && (yield* hasPromise(tools, overloads.flat()))) {
    const message =
      `The promise of an async callback is dropped: ${method.name} on a sync Result ` +
      `does not await it. Call toAsync() before ${method.name}, and await the result.`;
    return [{ node, kind: "notAwaited", message, mends: [] }];
  }

  // Which overload the caller will pick is not known, so each of them has to lose something.
  let held: Held | undefined;
  for (const returned of overloads) {
    held = yield* lossIn(types, returned);
    if (!held) break;
  }
  if (!held || node.asteriskToken) return [];
  const tap = method?.name === "mapErr" ? undefined : method?.name;
  if (!tap && !(yield* isReturnIgnored(tools, node))) return [];
  if (!node.body) return [ignored(node, held, tap, [])];

  const findings: Finding[] = [];
  for (const branch of syntax.returnedBy(node).flatMap((each) => syntax.branches(each))) {
    const lost = yield* lostAt(tools, branch);
    if (lost) findings.push(ignored(branch, lost, tap, voidMend(tools, branch)));
  }
  return findings;
}

function ignored(node: Node, held: Held, tap: string | undefined, mends: Mend[]): Finding {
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

function* isReturnIgnored(tools: Tools, callback: Node): Asking<boolean> {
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
