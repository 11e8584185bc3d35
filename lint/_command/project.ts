import type { Answer, Enums, SourceFile, Typed } from "../_checks/compiler.ts";

/** One `tsconfig.json`, loaded. */
export interface Project extends Typed {
  /** What is wrong with the configuration. */
  readonly problems: readonly { readonly code: number; readonly text: string }[];
  /** The files that the configuration lists. */
  readonly roots: readonly string[];
  /** Those, and all that they import. */
  readonly files: readonly string[];
  read(file: string): Answer<SourceFile | undefined>;
  /** Whether a file was reached as part of a package. */
  isExternal(file: SourceFile): Answer<boolean>;
}

/** A version of TypeScript, started. */
export interface Compiler {
  readonly enums: Enums;
  open(config: string): Answer<Project>;
  close(): Answer<void>;
}
