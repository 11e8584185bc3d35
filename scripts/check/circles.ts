import { importGraph } from "./imports.ts";

/** The files that `start` reaches through one import or more. */
function reachedFrom(start: string, graph: ReadonlyMap<string, string[]>): Set<string> {
  const reached = new Set(graph.get(start));
  for (const file of reached) {
    for (const to of graph.get(file) ?? []) reached.add(to);
  }
  return reached;
}

/** The shortest way from a file back to itself. */
function shortestCircle(start: string, graph: ReadonlyMap<string, string[]>): string[] {
  const ways = new Map([[start, [start]]]);
  for (const [file, way] of ways) {
    for (const to of graph.get(file) ?? []) {
      if (to === start) return [...way, start];
      if (!ways.has(to)) ways.set(to, [...way, to]);
    }
  }
  return [];
}

/**
 * The file that a `const Result: typeof functions` takes its members from, where a type shares the
 * name. Those members name the type, which has to be declared beside the `const`.
 */
function namespaceImport(source: string): string | undefined {
  const [, name, alias] = /^export const (\w+): typeof (\w+) = \2;$/m.exec(source) ?? [];
  if (!name || !new RegExp(`^export (type|interface) ${name}\\b`, "m").test(source)) return;
  return new RegExp(`^import \\* as ${alias} from .*$`, "m").exec(source)?.[0];
}

/**
 * The groups of files that import each other, type imports included. The one import that joins a
 * type to its `const` namespace does not count.
 *
 * @param sources Source text, by path from the root.
 */
export function circles(sources: ReadonlyMap<string, string>): string[] {
  const graph = importGraph(
    new Map(
      [...sources].map(([file, text]) => [file, text.replace(namespaceImport(text) ?? "", "")]),
    ),
  );
  const reach = new Map([...graph.keys()].map((file) => [file, reachedFrom(file, graph)]));
  const reported = new Set<string>();
  return [...reach].flatMap(([file, reached]) => {
    if (reported.has(file) || !reached.has(file)) return [];
    const group = [...reached].filter((other) => reach.get(other)?.has(file));
    for (const member of group) reported.add(member);
    const circle = shortestCircle(file, graph);
    const others = group.filter((member) => !circle.includes(member)).sort();
    return [circle.join(" -> ") + (others.length > 0 ? ` (tied to ${others.join(", ")})` : "")];
  });
}
