import { all, type Asking } from "./asking.ts";
import { checkCallback, checkReturned, needsCaller } from "./callback.ts";
import type { Enums, Node, Type, Typed } from "./compiler.ts";
import type { Finding, Tools } from "./finding.ts";
import { lossIn } from "./held.ts";
import { placesIn } from "./places.ts";
import { checkUnused } from "./statement.ts";
import { Syntax } from "./syntax.ts";
import { Types } from "./types.ts";

interface Check {
  readonly nodes: Node[];
  /** Whether a node of this type is worth a look. Few are, and many nodes share a type. */
  suspects(tools: Tools, members: readonly Type[]): Asking<unknown>;
  run(tools: Tools, node: Node): Asking<Finding[]>;
}

/** Makes what the checks need for the files of one program. */
export function toolsFor(typed: Typed, enums: Enums): Tools {
  return { syntax: new Syntax(enums), types: new Types(typed, enums) };
}

/** Finds what some files drop, in no order. */
export function* findDrops(tools: Tools, files: readonly Node[]): Asking<Finding[]> {
  const { unused, returned, callbacks } = placesIn(tools.syntax, files);
  const loses: Check["suspects"] = ({ types }, members) => lossIn(types, members);
  const checks: Check[] = [
    { nodes: unused, suspects: loses, run: checkUnused },
    { nodes: returned, suspects: loses, run: checkReturned },
    { nodes: callbacks, suspects: needsCaller, run: checkCallback },
  ];
  return (yield* all(checks.map((check) => runCheck(tools, check)))).flat();
}

function* runCheck(tools: Tools, { nodes, suspects, run }: Check): Asking<Finding[]> {
  function* ofType([type, alike]: [Type | undefined, Node[]]): Asking<Finding[][]> {
    if (!(yield* suspects(tools, yield* tools.types.members(type)))) return [];
    return yield* all(alike.map((node) => run(tools, node)));
  }
  return (yield* all([...yield* tools.types.group(nodes)].map(ofType))).flat(2);
}
