import type { Phase, Plan } from "./plan.ts";

/** A quoted label in which all but letters, digits and a few safe marks are entity codes. */
function label(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N} _.,-]/gu, (c) => `#${c.codePointAt(0)};`)}"`;
}

/** A phase's box, whose outline and first word tell its kind. */
function box({ kind, name }: Phase): string {
  if (kind === "each") return `[[${label(`each of ${name}`)}]]`;
  if (kind === "sleep") return `{{${label(`sleep ${name}`)}}}`;
  return kind === "waitFor" ? `{{${label(`wait for ${name}`)}}}` : `[${label(name)}]`;
}

/** The undos, each leading to the one before it, and the failures that lead to them. */
function wayBack(phases: readonly Phase[]): string[] {
  const lines: string[] = [];
  let newest: string | undefined;
  phases.forEach(({ name, kind, undo, undoOnFailure }, index) => {
    const before = newest;
    if (undo) {
      newest = `u${index}`;
      lines.push(`${newest}[/${label(`undo ${name}`)}/] -.-> ${before ?? "undone"}`);
    }
    // A fan-out that fails undoes its own finished items first.
    const target = kind === "each" ? newest : before;
    if (target && undoOnFailure !== false && kind !== "sleep") {
      lines.push(`p${index} -. fails .-> ${target}`);
    }
  });
  return newest ? [...lines, `undone(["undone"])`] : [];
}

/** The track as a Mermaid flowchart. Nodes are numbered, so no name can be taken for syntax. */
export function toMermaid({ name, phases }: Plan): string {
  const node = (index: number) => index < phases.length ? `p${index}` : "done";
  const draw = (phase: Phase, index: number) => [
    `${node(index)}${box(phase)} --> ${node(index + 1)}`,
    ...phase.when ? [`${node(index)} -. skip .-> ${node(index + 1)}`] : [],
    ...phase.retry ? [`${node(index)} -. retry .-> ${node(index)}`] : [],
  ];
  const lines = [`start([${label(name)}]) --> ${node(0)}`, ...phases.flatMap(draw)];
  return ["flowchart LR", ...lines, `done(["completed"])`, ...wayBack(phases)].join("\n  ");
}
