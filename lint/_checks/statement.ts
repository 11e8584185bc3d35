import type { Asking } from "./asking.ts";
import type { Node } from "./compiler.ts";
import { type Finding, subject, type Tools } from "./finding.ts";
import { type Held, resultIn } from "./held.ts";
import { needsAsync, returnMend, voidMend, yieldMend } from "./mends.ts";
import { lostAt } from "./unused.ts";

/** Checks one branch of an expression whose value goes nowhere, such as a statement's. */
export function* checkUnused(tools: Tools, node: Node): Asking<Finding[]> {
  const held = yield* lostAt(tools, node);
  if (!held) return [];
  if (held.noun === "run") return [unreadRun(node, held)];
  if (held.noun === "fail" || held.noun === "stop") {
    const message = `${
      subject(held)
    } is dropped, so the railway goes on. Return it from the phase.`;
    return [{ node, kind: "notReturned", message, mends: returnMend(tools, node) }];
  }
  if (yield* isResultBody(tools, tools.syntax.functionAround(node))) {
    const message = `${subject(held)} is dropped, so the generator goes on after a failure. ` +
      howToYield(tools, node, held);
    const mends = [...yieldMend(tools, node, held), ...voidMend(tools, node)];
    return [{ node, kind: "notYielded", message, mends }];
  }
  const message = `${subject(held)} is dropped. Handle it, return it, or write void before it.`;
  const statement = node.parent;
  const isLast = (statement.parent.statements?.at(-1) ?? statement) === statement;
  const mends = [...isLast ? returnMend(tools, node) : [], ...voidMend(tools, node)];
  return [{ node, kind: "dropped", message, mends }];
}

/** The finding for a lane's run that nothing reads. */
export function unreadRun(node: Node, held: Held): Finding {
  const message = `${subject(held)} is never read, so nothing runs. ` +
    "Read it with for await, or await its toArray().";
  return { node, kind: "notRead", message, mends: [] };
}

function howToYield(tools: Tools, node: Node, held: Held): string {
  const start = needsAsync(tools, node, held) ? "Make the generator async, and write" : "Write";
  if (held.wrappers.includes("array")) return `${start} yield* Result.all(...) around the Results.`;
  const keywords = held.wrappers.length > 0 ? "yield* await" : "yield*";
  if (held.noun === "outcome") {
    return `${start} yield* Result.from(${held.wrappers.length > 0 ? "await " : ""}...) around it.`;
  }
  return `${start} ${keywords} before it${held.certain ? "" : ", where it is a Result"}.`;
}

/**
 * Whether a function is a body for `Result.fn` or `Result.gen`, under any name: a generator that is
 * passed to a call which gives a Result or a function that does, or one that already yields Errs.
 */
function* isResultBody({ syntax, types }: Tools, fn: Node | undefined): Asking<boolean> {
  if (!fn?.asteriskToken) return false;
  const call = syntax.callTaking(fn);
  const given = call ? yield* types.at(call) : [];
  if (yield* resultIn(types, [...given, ...(yield* types.returns(given)).flat()])) return true;
  for (const generator of (yield* types.returns(yield* types.at(fn))).flat()) {
    const yielded = yield* types.yielded(generator);
    let onlyErrs = yielded.length > 0 && (yield* resultIn(types, yielded)) === "result";
    for (const each of yielded) onlyErrs &&= !(yield* types.literals(each, "ok")).includes("true");
    if (onlyErrs) return true;
  }
  return false;
}
