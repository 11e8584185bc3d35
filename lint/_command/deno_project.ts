import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readConfig } from "./config.ts";
import { denoFiles } from "./deno_files.ts";
import { graphOf, runDeno } from "./deno_graph.ts";
import { DenoImports, type Imports } from "./deno_imports.ts";

/** Files of a Deno project that agree on what each import means. */
interface Group {
  readonly files: string[];
  readonly imports: Imports;
}

/** Writes `tsconfig.json` files that stand for a Deno project, and says which files each is for. */
export function tsconfigsFor(config: string, scratch: string): Map<string, string[]> {
  const jsxImportSource = readConfig(config).compilerOptions?.jsxImportSource;
  const files = denoFiles(dirname(config));
  if (files.length === 0) throw new Error("it has no TypeScript files");
  const resolved = new DenoImports(graphOf(config, files, scratch), scratch);
  const globals = join(scratch, "deno.d.ts");
  // Its directives name libraries that only Deno's own compiler has.
  writeFileSync(globals, runDeno(config, "types").replace(/^\/\/\/.*/gm, ""));
  const ambient = [globals, ...files.filter((file) => /\.d\.[cm]?ts$/.test(file))];

  return new Map(
    groupsOf(files, resolved).map((group, index) => {
      const imports = [...resolved.all(), ...group.imports];
      const compilerOptions = {
        strict: true,
        target: "esnext",
        module: "esnext",
        moduleResolution: "bundler",
        moduleDetection: "force",
        jsx: "react-jsx",
        jsxImportSource,
        allowJs: true,
        allowImportingTsExtensions: true,
        noEmit: true,
        preserveSymlinks: true,
        paths: Object.fromEntries(imports.map(([specifier, file]) => [specifier, [file]])),
      };
      const path = join(scratch, `tsconfig.${index}.json`);
      writeFileSync(path, JSON.stringify({ compilerOptions, files: [...ambient, ...group.files] }));
      return [path, group.files];
    }),
  );
}

/** Scopes and workspace members can give one name two meanings, which one `paths` cannot. */
function groupsOf(files: readonly string[], resolved: DenoImports): Group[] {
  const groups: Group[] = [];
  for (const file of files) {
    const own = [...resolved.of(file)];
    let group = groups.find(({ imports }) =>
      own.every(([specifier, target]) => (imports.get(specifier) ?? target) === target)
    );
    if (!group) groups.push(group = { files: [], imports: new Map() });
    group.files.push(file);
    for (const [specifier, target] of own) group.imports.set(specifier, target);
  }
  return groups;
}
