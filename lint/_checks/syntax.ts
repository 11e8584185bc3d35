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

/** Questions about the syntax tree, which need no types. */
export class Syntax {
  readonly #names: string[] = [];

  constructor({ SyntaxKind }: Enums) {
    // Some numbers have a second name, such as `FirstStatement`, which comes later.
    for (const [name, kind] of Object.entries(SyntaxKind)) {
      if (typeof kind === "number") this.#names[kind] ??= name;
    }
  }

  /** The name of a node's kind, which is the same in every version. */
  kindOf(node: Node): KindName {
    // A kind that is not listed equals none that is, which is all that a caller asks.
    return this.#names[node.kind] as KindName;
  }

  /** Whether a node is of one of these kinds. */
  is(node: Node | undefined, ...names: readonly KindName[]): boolean {
    return node !== undefined && names.includes(this.kindOf(node));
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
  branches(expression: Node | undefined): Node[] {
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
    switch (this.kindOf(node)) {
      case "ParenthesizedExpression":
        return [node.expression];
      case "ConditionalExpression":
        return [node.whenTrue, node.whenFalse];
      case "BinaryExpression":
        if (this.isComma(node)) return [node.right];
        return this.isLogical(node) ? [node.left, node.right] : undefined;
      default:
        return undefined;
    }
  }
}
