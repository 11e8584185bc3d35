import type { Answer, Enums, SourceFile, Typed } from "../_checks/compiler.ts";

/** One `tsconfig.json`, loaded. */
export interface Project extends Typed {
  /** The files that the configuration lists. */
  readonly roots: readonly string[];
  /** Those, and all that they import. */
  readonly files: readonly string[];
  read(file: string): Answer<SourceFile | undefined>;
  /** Whether a file was reached as part of a package. */
  isExternal(file: SourceFile): Answer<boolean>;
}

/** What is wrong with a `tsconfig.json`. */
export interface Problem {
  readonly code: number;
  readonly text: string;
}

/** A version of TypeScript, started. */
export interface Compiler {
  readonly enums: Enums;
  open(config: string): Answer<Project | Problem>;
  close(): Answer<void>;
}
