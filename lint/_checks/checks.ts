import type { Asking } from "./asking.ts";
import { checkCallback, mayBeCallback } from "./callback.ts";
import type { Checker, Enums, Node } from "./compiler.ts";
import type { Finding, Tools } from "./finding.ts";
import { checkUnused } from "./statement.ts";
import { Syntax, walk } from "./syntax.ts";
import { Types } from "./types.ts";
import { unusedIn } from "./unused.ts";

/** Makes what the checks need for the files of one program. */
export function toolsFor(checker: Checker, enums: Enums): Tools {
  return { syntax: new Syntax(enums), types: new Types(checker, enums) };
}

/** The checks of one file, not yet started. They can run in any order, or all at once. */
export function checksOf(tools: Tools, file: Node): Asking<Finding[]>[] {
  const checks: Asking<Finding[]>[] = [];
  walk(file, (node) => {
    for (const branch of unusedIn(tools, node)) checks.push(checkUnused(tools, branch));
    if (mayBeCallback(tools, node)) checks.push(checkCallback(tools, node));
    return true;
  });
  return checks;
}
