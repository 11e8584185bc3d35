import type { Enums, KindName, Node } from "./compiler.ts";

const FUNCTIONS: readonly KindName[] = [
  "ArrowFunction",
  "FunctionExpression",
  "FunctionDeclaration",
  "MethodDeclaration",
  "GetAccessor",
  "SetAccessor",
  "Constructor",
  "ClassStaticBlockDeclaration",
];
const LOGICAL: readonly KindName[] = [
  "AmpersandAmpersandToken",
  "BarBarToken",
  "QuestionQuestionToken",
];

/** Visits a node and all below it, less the children of those for which `visit` gives false. */
export function walk(root: Node, visit: (node: Node) => boolean): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node)) node.forEachChild((child) => void pending.push(child));
  }
}

/** Questions about the syntax tree, which need no types. */
export class Syntax {
  readonly #kinds: Enums["SyntaxKind"];

  constructor(enums: Enums) {
    this.#kinds = enums.SyntaxKind;
  }

  /** Whether a node is of one of these kinds. */
  is(node: Node | undefined, ...names: readonly KindName[]): boolean {
    const kind = node?.kind;
    return names.some((name) => this.#kinds[name] === kind);
  }

  /** Whether a node is `a && b`, `a || b` or `a ?? b`. */
  isLogical(node: Node): boolean {
    return this.is(node, "BinaryExpression") && this.is(node.operatorToken, ...LOGICAL);
  }

  /** Whether a node is `a, b`. */
  isComma(node: Node): boolean {
    return this.is(node, "BinaryExpression") && this.is(node.operatorToken, "CommaToken");
  }

  /** Whether a node names a value that is kept somewhere, as `a`, `this.a` and `a[0]` do. */
  isReference(node: Node | undefined): boolean {
    return this.is(
      node && this.bare(node),
      "Identifier",
      "ThisKeyword",
      "PropertyAccessExpression",
      "ElementAccessExpression",
    );
  }

  /** Whether a function is declared `async`. */
  isAsync(fn: Node): boolean {
    return fn.modifiers?.some((modifier) => this.is(modifier, "AsyncKeyword")) ?? false;
  }

  /** An expression without the parentheses and assertions around it. */
  bare(node: Node): Node {
    while (node.expression && this.#isTransparent(node)) node = node.expression;
    return node;
  }

  /** The outermost expression whose value may be that of `node`. The reverse of `branches`. */
  whole(node: Node): Node {
    while (this.#alternatives(node.parent)?.includes(node)) node = node.parent;
    return node;
  }

  /** The expressions that an expression may take its value from: `a ? b : c ?? d` has three. */
  branches(expression: Node): Node[] {
    const branches: Node[] = [];
    const pending: (Node | undefined)[] = [expression];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const alternatives = this.#alternatives(node);
      if (alternatives) pending.push(...alternatives);
      else branches.push(node);
    }
    return branches;
  }

  /** The nearest function around a node. */
  functionAround(node: Node): Node | undefined {
    let around: Node | undefined = node.parent;
    while (around && !this.is(around, ...FUNCTIONS)) around = around.parent;
    return around;
  }

  /** The expressions that a function returns. */
  returnedBy({ body }: Node): Node[] {
    if (!body) return [];
    if (!body.statements) return [body];
    const returned: Node[] = [];
    walk(body, (node) => {
      if (this.is(node, "ReturnStatement") && node.expression) returned.push(node.expression);
      return !this.is(node, ...FUNCTIONS);
    });
    return returned;
  }

  /** The call that a node is an argument of. */
  callTaking(node: Node): Node | undefined {
    const argument = this.whole(node);
    return argument.parent.arguments?.includes(argument) ? argument.parent : undefined;
  }

  /** The `b` of a call `a.b()`, `a["b"]()` or `b()`. */
  calledName({ expression }: Node): string {
    const callee = expression && this.bare(expression);
    return (callee?.name ?? callee?.argumentExpression ?? callee)?.text ?? "";
  }

  #isTransparent(node: Node): boolean {
    return this.is(
      node,
      "ParenthesizedExpression",
      "NonNullExpression",
      "AsExpression",
      "SatisfiesExpression",
    );
  }

  #alternatives(node: Node): (Node | undefined)[] | undefined {
    if (this.is(node, "ParenthesizedExpression")) return [node.expression];
    if (this.is(node, "ConditionalExpression")) return [node.whenTrue, node.whenFalse];
    if (this.isLogical(node)) return [node.left, node.right];
    return this.isComma(node) ? [node.right] : undefined;
  }
}
