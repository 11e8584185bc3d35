import type { Checker, Enums, SourceFile } from "../_checks/compiler.ts";
import type { Compiler, Problem, Project } from "./project.ts";

interface Diagnostic {
  readonly code: number;
  readonly messageText: unknown;
}

interface Config {
  readonly fileNames: readonly string[];
  readonly options: object;
  readonly projectReferences?: readonly object[];
}

/** The `typescript` module of versions 5 and 6. */
export interface TypeScript5 extends Enums {
  readonly sys: object;
  readonly JSDocParsingMode: { readonly ParseForTypeInfo: number };
  getParsedCommandLineOfConfigFile(path: string, options: undefined, host: object): Config;
  getConfigFileParsingDiagnostics(config: Config): readonly Diagnostic[];
  flattenDiagnosticMessageText(text: unknown, newLine: string): string;
  createCompilerHost(options: object): object;
  createProgram(options: object): {
    getTypeChecker(): Checker;
    getSourceFiles(): readonly SourceFile[];
    getSourceFile(file: string): SourceFile | undefined;
    isSourceFileFromExternalLibrary(file: SourceFile): boolean;
  };
}

/** TypeScript 5 or 6, which runs in this process. */
export function typeScript5(ts: TypeScript5): Compiler {
  const textOf = ({ messageText }: Diagnostic) => ts.flattenDiagnosticMessageText(messageText, " ");

  function open(path: string): Project | Problem {
    const config = ts.getParsedCommandLineOfConfigFile(path, undefined, {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic(diagnostic: Diagnostic): never {
        throw new Error(textOf(diagnostic));
      },
    });
    const [problem] = ts.getConfigFileParsingDiagnostics(config);
    if (problem) return { code: problem.code, text: textOf(problem) };
    const { fileNames, options, projectReferences } = config;
    const program = ts.createProgram({
      rootNames: fileNames,
      options,
      projectReferences,
      host: {
        ...ts.createCompilerHost(options),
        jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
        // As in an editor, a referenced project need not have been built.
        useSourceOfProjectReferenceRedirect: () => true,
      },
    });
    return {
      checker: program.getTypeChecker(),
      roots: fileNames,
      files: program.getSourceFiles().map((file) => file.fileName),
      read: (file) => program.getSourceFile(file),
      isExternal: (file) => program.isSourceFileFromExternalLibrary(file),
    };
  }

  return { enums: ts, open, close() {} };
}
