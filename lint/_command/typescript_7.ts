import { relative } from "node:path";
import process from "node:process";
import type { Checker, Enums, Node, SourceFile, Type } from "../_checks/compiler.ts";
import type { Compiler, Problem, Project } from "./project.ts";

interface Snapshot {
  getProjects(): readonly {
    readonly checker: Checker & { getTypeAtLocation(nodes: Node[]): Promise<(Type | undefined)[]> };
    readonly configFileName: string;
    readonly program: {
      getConfigFileParsingDiagnostics(): Promise<readonly Problem[]>;
      getSourceFileNames(): Promise<readonly string[]>;
      getSourceFile(file: string): Promise<SourceFile | undefined>;
      isSourceFileFromExternalLibrary(file: SourceFile): Promise<boolean>;
    };
  }[];
}

/** The `typescript/async` module. */
export interface TypeScript7 extends Omit<Enums, "SyntaxKind"> {
  readonly API: new (options: { cwd: string; tsserverPath: string | undefined }) => {
    parseConfigFile(path: string): Promise<{ fileNames: readonly string[] }>;
    /** From 7.1 on. */
    createSnapshot?(options: { openProjects: string[] }): Promise<Snapshot>;
    /** Its name in 7.0. */
    updateSnapshot(options: { openProjects: string[] }): Promise<Snapshot>;
    close(): Promise<void>;
  };
}

/** TypeScript 7, which runs in a process of its own. Its sync API works only on Node. */
export function typeScript7(
  ts: TypeScript7,
  { SyntaxKind }: Pick<Enums, "SyntaxKind">,
  executable: string | undefined,
): Compiler {
  const api = new ts.API({ cwd: process.cwd(), tsserverPath: executable });

  async function open(path: string): Promise<Project | Problem> {
    const { fileNames } = await api.parseConfigFile(path);
    const options = { openProjects: [path] };
    const snapshot = await (api.createSnapshot?.(options) ?? api.updateSnapshot(options));
    const project = snapshot.getProjects().find((each) => !relative(each.configFileName, path));
    if (!project) throw new Error("TypeScript did not load it");
    const { checker, program } = project;
    const [problem] = await program.getConfigFileParsingDiagnostics();
    return problem ?? {
      checker,
      typesAt: (nodes) => checker.getTypeAtLocation(nodes),
      roots: fileNames,
      files: await program.getSourceFileNames(),
      read: (file) => program.getSourceFile(file),
      isExternal: (file) => program.isSourceFileFromExternalLibrary(file),
    };
  }

  const { SignatureKind, TypeFlags } = ts;
  return { enums: { SignatureKind, SyntaxKind, TypeFlags }, open, close: () => api.close() };
}
