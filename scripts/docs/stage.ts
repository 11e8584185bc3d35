import { posix } from "node:path";
import { entriesOf, readPackage, shippedFiles, shippedFolders } from "../_packages.ts";
import { readText } from "../_repo.ts";

/** A part of the reference. */
export interface Section {
  /** Its folder in the reference. */
  path: string;
  /** The source file whose exports it lists. */
  file: string;
  summary: string;
  /** What users import it from. */
  specifier: string;
  /** For the functions on a namespace such as `Result`, its name. */
  namespace?: string;
}

function firstSentence(source: string): string {
  const text = source.replace(/^ ?\/?\*+ ?/gm, "").replace(/\s+/g, " ").trim();
  return (text.split(/(?<=\.) /)[0] ?? "").replace(/\{@link\w* (.*?)\}/g, "`$1`");
}

/** `deno doc` lists an overloaded function under the signature of its body, which users never see. */
function withoutImplementations(source: string): string {
  return source.replace(/;\n(?:\/\/.*\n)*export ((?:async )?function\*? )/g, ";\n$1_");
}

/** Takes the place of the root entry, which would repeat every name and link to no module. */
function firstPage(name: string, sections: Section[]): string {
  const lines = [
    `Import from \`${name}/<entry>\`, or any of the seven main modules from \`${name}\`.`,
    "",
    "| Entry | What it has |",
    "| --- | --- |",
    ...sections.map(({ path, namespace, summary }) =>
      `| [${namespace ? `\`${namespace}.*\`` : path}](./${path}/index.html) | ${summary} |`
    ),
    "@module",
  ];
  return `/**\n${lines.map((line) => ` * ${line}\n`).join("")} */\n`;
}

/**
 * The source, rearranged for `deno doc`. That shows a `const Result: typeof functions` without its
 * members, and twice if a type shares its name, so each such namespace becomes a section.
 */
export function stage(): { files: Record<string, string>; sections: Section[] } {
  const std = readPackage(".");
  const paths = shippedFolders().flatMap(shippedFiles).filter((path) => path.endsWith(".ts"));
  const files = Object.fromEntries(
    paths.map((path) => [path, withoutImplementations(readText(path))]),
  );
  const sections: Section[] = entriesOf(std).filter(({ file }) => file !== "mod.ts")
    .map((entry) => ({
      ...entry,
      path: posix.relative(std.name, entry.specifier),
      summary: firstSentence(readText(entry.file)),
    }));

  for (const [path, source] of Object.entries(files)) {
    const [line = "", namespace, alias] =
      /^export const (\w+): typeof (\w+) = \2;$/m.exec(source) ?? [];
    const from = new RegExp(`^import \\* as ${alias} from "(.*)";$`, "m").exec(source)?.[1];
    if (!namespace || !from) continue;
    const module = posix.dirname(path);
    const folder = `${namespace}-functions`;
    sections.splice(sections.findIndex((each) => each.path === module) + 1, 0, {
      path: `${module}/${folder}`,
      file: posix.join(module, from),
      summary: `The functions on \`${namespace}\`, from \`${module}\`.`,
      specifier: `${std.name}/${module}`,
      namespace,
    });
    const hasType = new RegExp(`^export (type|interface) ${namespace}\\b`, "m").test(source);
    files[path] = (hasType ? source.replace(line, "{}") : source).replace(
      new RegExp(`\\*/\\n(?=export \\w+ ${namespace}\\b)`),
      `\n * @see [The functions on \`${namespace}\`](../${folder}/index.html)\n */\n`,
    );
  }

  const exports = Object.fromEntries(sections.map(({ path, file }) => [`./${path}`, `./${file}`]));
  files["mod.ts"] = firstPage(std.name, sections);
  files["deno.json"] = JSON.stringify({ name: std.name, exports: { ".": "./mod.ts", ...exports } });
  return { files, sections };
}
