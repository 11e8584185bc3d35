import { createRequire } from "node:module";
import { resolve } from "node:path";
import { answerNow } from "./_checks/asking.ts";
import { findDrops, toolsFor } from "./_checks/checks.ts";
import type { Checker, Enums, Node, SourceFile } from "./_checks/compiler.ts";
import type { Finding, Mend } from "./_checks/finding.ts";
import { quote } from "./_shared/show.ts";

interface Program {
  getTypeChecker(): Checker;
  getSourceFiles(): readonly SourceFile[];
}

/** What typescript-eslint's parser leaves for rules. */
interface Services {
  readonly program?: Program | null;
  readonly esTreeNodeToTSNodeMap: { get(node: object): Node };
  readonly tsNodeToESTreeNodeMap: { get(node: Node): object };
}

interface Fixer {
  insertTextBefore(node: object, text: string): object;
  insertTextAfter(node: object, text: string): object;
}

interface Context {
  readonly filename: string;
  readonly sourceCode: { readonly parserServices?: Services };
  report(problem: object): void;
}

/**
 * An ESLint rule, by its shape.
 *
 * @internal
 */
export interface Rule {
  readonly meta: {
    readonly type: "problem";
    readonly docs: { readonly description: string };
    readonly hasSuggestions: true;
    readonly schema: [];
    readonly messages: Record<string, string>;
  };
  create(context: object): { Program(node: object): void };
}

const messages: Record<Finding["kind"] | Mend["keyword"], string> = {
  dropped: "{{message}}",
  notYielded: "{{message}}",
  notReturned: "{{message}}",
  notAwaited: "{{message}}",
  notRead: "{{message}}",
  "yield*": "Add yield*, so that a failure ends the generator.",
  return: "Add return, so that the caller gets it.",
  void: "Add void, to drop it on purpose.",
};

/** The checks, as a rule. */
export const rule: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow dropping a Result, an outcome, fail(), stop() or a lane's run" },
    hasSuggestions: true,
    schema: [],
    messages,
  },
  // ESLint's and typescript-eslint's types for a context disagree, so the public one says `object`.
  create: (context) => ({ Program: (root) => check(context as Context, root) }),
};

function check(context: Context, root: object): void {
  const services = context.sourceCode.parserServices;
  if (!services?.program) {
    throw new Error(
      `Cannot lint ${quote(context.filename)}: the rule needs type information ` +
        "(use typescript-eslint's parser, with parserOptions.projectService)",
    );
  }
  const { program } = services;
  const tools = toolsFor({ checker: program.getTypeChecker() }, enumsOf(program, context));
  const findings = answerNow(findDrops(tools, [services.esTreeNodeToTSNodeMap.get(root)]));
  for (const { node: found, kind, message, mends } of findings) {
    const node = services.tsNodeToESTreeNodeMap.get(found);
    const suggest = mends.map(({ keyword, before, after }) => ({
      messageId: keyword,
      fix: (fixer: Fixer) => [
        fixer.insertTextBefore(node, before),
        fixer.insertTextAfter(node, after),
      ],
    }));
    context.report({ node, messageId: kind, data: { message }, suggest });
  }
}

/**
 * The parser's TypeScript may not be the project's, which can be version 7. It is found beside the
 * standard library that it loaded.
 */
function enumsOf(program: Program, { filename }: Context): Enums {
  const library = program.getSourceFiles().find(({ fileName }) =>
    fileName.endsWith("/lib.es5.d.ts")
  );
  const require = createRequire(library?.fileName ?? resolve(filename));
  return require(library ? "./typescript.js" : "typescript");
}
