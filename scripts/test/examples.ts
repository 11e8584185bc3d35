/** A fenced `ts` block of a Markdown page or a doc comment. */
export interface Example {
  /** The line of its opening fence, from 1. */
  line: number;
  /** The code, after enough blank lines to keep its line numbers. */
  program: string;
}

/** The examples in a file, less any whose fence says `ts ignore`. */
export function examplesIn(path: string, text: string): Example[] {
  const margin = path.endsWith(".md") ? /^[ >]*(?=```)/ : /^ *\* *(?=```)/;
  const lines = text.split(/\r?\n/);
  const examples: Example[] = [];
  for (let start = 0; start < lines.length; start++) {
    const indent = margin.exec(lines[start] ?? "")?.[0].length;
    if (indent === undefined) continue;
    const [, fence = "", info = ""] = /(`+)(.*)/.exec(lines[start] ?? "") ?? [];
    const rest = lines.slice(start + 1).map((line) => line.slice(indent));
    const length = rest.findIndex((line) => line.trimEnd() === fence);
    if (length < 0) {
      throw new Error(`Cannot read the example at ${path}:${start + 1}: it has no closing fence`);
    }
    const [language, ...attributes] = info.trim().split(/\s+/);
    if ((language === "ts" || language === "typescript") && !attributes.includes("ignore")) {
      const code = rest.slice(0, length).join("\n");
      examples.push({ line: start + 1, program: `${"\n".repeat(start + 1)}${code}\nexport {};\n` });
    }
    start += length + 1;
  }
  return examples;
}
