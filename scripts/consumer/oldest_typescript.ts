import { createRequire } from "node:module";
import { join } from "node:path";
import { compilerOptions, TOOLS } from "./project.ts";

// The TypeScript of this folder's package.json, and not the root's.
const ts = createRequire(join(TOOLS, "typescript/"))("./");

/** The language's and Node's declarations, parsed once: they are most of each program. */
const parsed = new Map<string, unknown>();

const isTool = (path: string): boolean => path.includes("/scripts/consumer/node_modules/");

/** As `typeCheck`, on the oldest TypeScript that the types are promised for. */
export function typeCheckOnOldest(
  project: string,
  files: string[],
  changes: object,
): void {
  const config = { compilerOptions: compilerOptions(changes), files };
  const { options, fileNames, errors } = ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    project,
  );

  const plain = {
    ...ts.createCompilerHost(options),
    getCurrentDirectory: () => project,
  };
  const getSourceFile = (path: string, ...rest: unknown[]): unknown => {
    if (!isTool(path)) return plain.getSourceFile(path, ...rest);
    if (!parsed.has(path)) parsed.set(path, plain.getSourceFile(path, ...rest));
    return parsed.get(path);
  };
  const program = ts.createProgram(fileNames, options, {
    ...plain,
    getSourceFile,
  });
  const own = program.getSourceFiles().filter((file: { fileName: string }) =>
    !isTool(file.fileName)
  );
  const faults = [
    errors,
    ...own.map((file: unknown) => ts.getPreEmitDiagnostics(program, file)),
  ];
  if (faults.flat().length > 0) {
    const report = ts.formatDiagnostics(
      ts.sortAndDeduplicateDiagnostics(faults.flat()),
      plain,
    );
    throw new Error(`Cannot compile on TypeScript ${ts.version}:\n${report}`);
  }
}
