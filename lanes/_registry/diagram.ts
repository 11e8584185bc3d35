import { type Definition, isPrimary, type Member, membersOf } from "../_define/definition.ts";
import { printable } from "../_shared/show.ts";
import type { LaneCatalog } from "./catalog.ts";

/** One line of the outline of a registry. */
interface Row {
  readonly depth: number;
  /** Whether it is the last under its parent. */
  readonly last: boolean;
  readonly priorities: readonly number[];
  readonly name: string;
  readonly notes: readonly string[];
  /** A group has rows under it. One of them, `own`, is the group's own step. */
  readonly role: "group" | "step" | "own";
  readonly isolated: boolean;
}

function notesOn({ options }: Definition): string[] {
  const flags = ["primary", "passive", "isolated", "processAll"] as const;
  const amounts = [
    "priority",
    "maxRunCount",
    "batch",
    "maxWait",
    "concurrency",
    "timeout",
  ] as const;
  return [
    ...flags.filter((flag) => options[flag]),
    ...options.condition ? ["conditional"] : [],
    ...amounts.flatMap((key) => options[key] === undefined ? [] : `${key} ${options[key]}`),
    ...options.retry ? [`retry ${options.retry.attempts}`] : [],
    ...options.rateLimit
      ? [`rateLimit ${options.rateLimit.limit} per ${options.rateLimit.per}`]
      : [],
    ...(options.aliases ?? []).map((alias) => `alias ${alias}`),
  ];
}

/** Lists the primaries with all that they run, then any lane that none of them reaches. */
function outline(catalog: LaneCatalog): Row[] {
  const rows: Row[] = [];
  const seen = new Set<Definition>();
  const path = new Set<Definition>();
  const stack: { lane: Definition; members: Member[] }[] = [];

  function visit({ priorities, target }: Member, last: boolean): void {
    const row = { depth: stack.length, last, priorities, isolated: false, role: "step" } as const;
    const lane = typeof target === "string" ? catalog.find(target) : target ?? stack.at(-1)?.lane;
    if (!lane) {
      return void rows.push({ ...row, name: String(target), notes: ["not registered"] });
    }
    const name = lane.label ?? (lane.parts.length > 0 ? "(pipe)" : "(unnamed)");
    if (target === undefined) {
      return void rows.push({ ...row, name, notes: [], role: "own" });
    }
    if (path.has(lane)) {
      return void rows.push({ ...row, name, notes: ["cycle"] });
    }
    seen.add(lane);
    const members = membersOf(lane);
    const role = members.some(({ target }) => target !== undefined) ? "group" : "step";
    rows.push({ ...row, name, notes: notesOn(lane), role, isolated: !!lane.options.isolated });
    if (role === "step") return;
    path.add(lane);
    stack.push({ lane, members: members.reverse() });
  }

  for (const root of new Set([...catalog.primaries, ...catalog.lanes])) {
    if (seen.has(root) && !isPrimary(root)) continue;
    visit({ priorities: [], target: root }, true);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const member = top.members.pop();
      if (member) visit(member, top.members.length === 0);
      else {
        path.delete(top.lane);
        stack.pop();
      }
    }
  }
  return rows;
}

function caption({ name, notes }: Row): string {
  return printable(notes.length > 0 ? `${name} (${notes.join(", ")})` : name);
}

/** Draws a registry as a text tree. */
export function drawTree(catalog: LaneCatalog): string {
  const indents = [""];
  return outline(catalog).map((row) => {
    if (row.depth === 0) return caption(row);
    const indent = indents[row.depth - 1];
    indents[row.depth] = indent + (row.last ? "   " : "│  ");
    const priority = row.priorities.length > 0 ? `${row.priorities.join("/")}: ` : "";
    const text = row.role === "own" ? "(this lane)" : priority + caption(row);
    return `${indent}${row.last ? "└─" : "├─"} ${text}`;
  }).join("\n");
}

/** Mermaid reads markup even between quotes, so all but plain characters become entity codes. */
function mermaidText(text: string): string {
  return `"${
    text.replace(/[^\p{L}\p{N} _.,()-]/gu, (character) => `#${character.codePointAt(0)};`)
  }"`;
}

/** Draws a registry as a Mermaid flowchart: a box for each group, and dots to a side branch. */
export function drawMermaid(catalog: LaneCatalog): string {
  const lines = ["flowchart LR"];
  const edges: string[] = [];
  /** For each open group, where the main line goes on from if the group is a side branch. */
  const groups: { isolated: boolean; from: string | undefined }[] = [];
  let from: string | undefined;
  let arrow = "-->";

  function closeGroups(depth: number): void {
    while (groups.length > depth) {
      const group = groups.pop();
      if (group?.isolated) from = group.from;
      lines.push(`${"  ".repeat(groups.length + 1)}end`);
    }
  }

  outline(catalog).forEach((row, index) => {
    closeGroups(row.depth);
    if (row.depth === 0) from = undefined;
    if (row.isolated) arrow = "-.->";
    const id = `n${index}`;
    const node = `${id}[${mermaidText(caption(row))}]`;
    lines.push("  ".repeat(row.depth + 1) + (row.role === "group" ? `subgraph ${node}` : node));
    if (row.role === "group") {
      return void groups.push({ isolated: row.isolated, from });
    }
    if (from) edges.push(`  ${from} ${arrow} ${id}`);
    arrow = "-->";
    if (!row.isolated) from = id;
  });
  closeGroups(0);
  return [...lines, ...edges].join("\n");
}
