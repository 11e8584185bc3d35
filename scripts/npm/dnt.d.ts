/** What the build uses of dnt 0.43.2, so that `tsc` can check it without JSR. */
declare module "@deno/dnt" {
  export interface BuildOptions {
    entryPoints: { kind?: "bin" | "export"; name: string; path: string }[];
    outDir: string;
    shims: Record<string, boolean>;
    configFile?: string | false;
    polyfills?: boolean;
    scriptModule?: "cjs" | "umd" | false;
    test?: boolean;
    compilerOptions?: { target?: string; lib?: string[]; noUncheckedIndexedAccess?: boolean };
    package: {
      name: string;
      version: string;
      devDependencies?: Record<string, string>;
      [field: string]: unknown;
    };
  }

  export function build(options: BuildOptions): Promise<void>;
  export function emptyDir(folder: string): Promise<void>;
}
