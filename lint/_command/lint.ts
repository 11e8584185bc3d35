import { existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative, resolve } from "node:path";
import { answerLater } from "../_checks/asking.ts";
import { findDrops, toolsFor } from "../_checks/checks.ts";
import type { SourceFile } from "../_checks/compiler.ts";
import type { Finding } from "../_checks/finding.ts";
import { quote } from "../_shared/show.ts";
import { DENO_CONFIGS, referencesOf } from "./config.ts";
import { tsconfigsFor } from "./deno_project.ts";
import type { Compiler, Project } from "./project.ts";
import { startTypeScript } from "./typescript.ts";

/** A dropped value and its place. Lines and columns count from 1. */
export interface Drop {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

// TypeScript 7 is slower with one file a message, and with all in one. With a few batches under way,
// it reads one while this process checks another.
const FILES_AT_ONCE = 32;
const BATCHES_AT_ONCE = 3;
const NOT_SOURCE = /\/node_modules\/|\.d\.([^./]+\.)?[cm]?ts$|\.json$/;

/** Finds the drops of a project, and of those that it refers to. */
export async function lint(config: string): Promise<Drop[]> {
  const compiler = await startTypeScript(config);
  try {
    return DENO_CONFIGS.includes(basename(config))
      ? await lintDeno(compiler, config)
      : await lintWithReferences(compiler, config, new Set());
  } finally {
    await compiler.close();
  }
}

async function lintDeno(compiler: Compiler, config: string): Promise<Drop[]> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "trackside-lint-")));
  try {
    const drops: Drop[][] = [];
    for (const [tsconfig, files] of tsconfigsFor(config, scratch)) {
      drops.push(await lintFiles(compiler, await open(compiler, tsconfig), files));
    }
    return drops.flat();
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** `seen` holds the configurations and the files that are done, so that none is reported twice. */
async function lintWithReferences(
  compiler: Compiler,
  config: string,
  seen: Set<string>,
): Promise<Drop[]> {
  seen.add(config);
  const project = await open(compiler, config);
  const drops: Drop[][] = [];
  // References go first, so that their files are checked with their own options.
  for (const reference of referencesOf(config)) {
    if (!seen.has(reference)) drops.push(await lintWithReferences(compiler, reference, seen));
  }
  const files = project.files.filter((file) => !seen.has(file));
  drops.push(await lintFiles(compiler, project, files, seen));
  return drops.flat();
}

async function open(compiler: Compiler, config: string): Promise<Project> {
  const name = quote(relative("", config));
  if (!existsSync(config)) throw new Error(`it refers to ${name}, which does not exist`);
  const project = await compiler.open(config);
  if ("code" in project) throw new Error(`${name} has error TS${project.code}: ${project.text}`);
  const missing = project.roots.find((file) => !existsSync(file));
  if (missing) {
    throw new Error(`${name} lists ${quote(relative("", missing))}, which does not exist`);
  }
  return project;
}

async function lintFiles(
  compiler: Compiler,
  project: Project,
  paths: readonly string[],
  seen = new Set<string>(),
): Promise<Drop[]> {
  const roots = new Set(project.roots);
  const tools = toolsFor(project, compiler.enums);
  const pending = paths.filter((path) => !NOT_SOURCE.test(path));
  const findings: Finding[][] = [];

  async function read(path: string): Promise<SourceFile[]> {
    const file = await project.read(path);
    if (!file || !roots.has(path) && await project.isExternal(file)) return [];
    seen.add(path);
    await checkImports(project, file);
    return [file];
  }
  async function work(): Promise<void> {
    while (pending.length > 0) {
      const files = await Promise.all(pending.splice(0, FILES_AT_ONCE).map(read));
      findings.push(await answerLater(findDrops(tools, files.flat())));
    }
  }
  await Promise.all(Array.from({ length: BATCHES_AT_ONCE }, work));
  return findings.flat().map(({ node, message }) => {
    const file = node.getSourceFile();
    const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
    return { file: resolve(file.fileName), line: line + 1, column: character + 1, message };
  });
}

/** Without Trackside's types every Result is `any`, and a project full of drops would pass. */
async function checkImports({ checker }: Project, file: SourceFile): Promise<void> {
  for (const { moduleSpecifier } of file.statements ?? []) {
    const name = moduleSpecifier?.text ?? "";
    if (!moduleSpecifier || !/^(npm:|jsr:)?@trackside\//.test(name)) continue;
    if (await checker.getSymbolAtLocation(moduleSpecifier)) continue;
    const importer = quote(relative("", file.fileName));
    throw new Error(`TypeScript cannot find ${quote(name)}, which ${importer} imports`);
  }
}
