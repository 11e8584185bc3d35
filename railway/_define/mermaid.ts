import type { Phase, Plan } from "./plan.ts";

/** A quoted label in which all but letters, digits and a few safe marks are entity codes. */
function label(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N} _.,-]/gu, (c) => `#${c.codePointAt(0)};`)}"`;
}

/** The track as a Mermaid flowchart. Nodes are numbered, so no name can be taken for syntax. */
export function toMermaid({ name, phases }: Plan): string {
  const node = (index: number) => index < phases.length ? `p${index}` : "done";
  const draw = (
    { name, when, retry }: Phase,
    index: number,
  ) => [
    `${node(index)}[${label(name)}] --> ${node(index + 1)}`,
    ...when ? [`${node(index)} -. skip .-> ${node(index + 1)}`] : [],
    ...retry ? [`${node(index)} -. retry .-> ${node(index)}`] : [],
  ];
  const lines = [`start([${label(name)}]) --> ${node(0)}`, ...phases.flatMap(draw)];
  return ["flowchart LR", ...lines, `done(["completed"])`].join("\n  ");
}
