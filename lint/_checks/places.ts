import type { KindName, Node } from "./compiler.ts";
import type { Syntax } from "./syntax.ts";

/** The methods of a sync Result that do not await their callback. */
export const NEVER_WAIT: RegExp = /^(tap|tapErr|mapErr)$/;

const NAMING: readonly KindName[] = [
  "Identifier",
  "PropertyAccessExpression",
  "ElementAccessExpression",
  "CallExpression",
];
// These assign, or give a primitive, an object or a function that is written in place.
const LOSE_NOTHING: readonly KindName[] = [
  "ArrowFunction",
  "BinaryExpression",
  "ObjectLiteralExpression",
  "PostfixUnaryExpression",
  "PrefixUnaryExpression",
  "TemplateExpression",
  "VoidExpression",
];
// Types and imports, which are not worth walking.
const NO_CODE: ReadonlySet<KindName> = new Set([
  "ExportDeclaration",
  "FunctionType",
  "ImportDeclaration",
  "InterfaceDeclaration",
  "TypeAliasDeclaration",
  "TypeLiteral",
  "TypeParameter",
  "TypeReference",
  "UnionType",
]);

/** The expressions at which something may be dropped, as far as syntax can tell. */
export interface Places {
  /** Those whose value goes nowhere, as a statement's does. */
  readonly unused: Node[];
  /** Those that a function returns, where it is written in place as a callback. */
  readonly returned: Node[];
  /** Those that may be a callback, and have to be judged by their type. */
  readonly callbacks: Node[];
}

/** Finds the places to check in some files. */
export function placesIn(syntax: Syntax, files: readonly Node[]): Places {
  const places: Places = { unused: [], returned: [], callbacks: [] };

  function losing(node: Node | undefined): Node[] {
    return syntax.branches(node).filter((branch) => !syntax.is(branch, ...LOSE_NOTHING));
  }
  function unused(node: Node | undefined): void {
    if (!syntax.is(node, "VariableDeclarationList")) places.unused.push(...losing(node));
  }
  function returned(node: Node | undefined, fn: Node | undefined): void {
    if (fn && isCallback(syntax, fn)) places.returned.push(...losing(node));
    if (syntax.is(fn?.type, "FunctionType")) passed(node);
  }
  function passed(node: Node | undefined): void {
    for (const branch of syntax.branches(node)) {
      if (syntax.is(syntax.bare(branch), ...NAMING)) places.callbacks.push(branch);
    }
  }
  function written(fn: Node): void {
    const call = syntax.callTaking(fn);
    // A plain name may be `tap` under another name.
    if (
      call && (syntax.is(call.expression, "Identifier") || NEVER_WAIT.test(syntax.calledName(call)))
    ) {
      places.callbacks.push(fn);
    }
  }

  function visit(node: Node): void {
    switch (syntax.kindOf(node)) {
      case "ExpressionStatement":
        return unused(node.expression);
      case "ForStatement":
        return [node.initializer, node.incrementor].forEach(unused);
      case "BinaryExpression":
        if (syntax.isComma(node)) unused(node.left);
        if (syntax.is(node.operatorToken, "EqualsToken")) passed(node.right);
        return;
      case "ReturnStatement":
        return returned(node.expression, syntax.functionAround(node));
      case "ArrowFunction":
        if (!syntax.is(node.body, "Block")) returned(node.body, node);
        return written(node);
      case "FunctionExpression":
        return written(node);
      case "CallExpression":
      case "NewExpression":
        return node.arguments?.forEach(passed);
      case "ArrayLiteralExpression":
        return node.elements?.forEach(passed);
      case "JsxExpression":
        return passed(node.expression);
      case "ShorthandPropertyAssignment":
        return passed(node.name);
      case "PropertyAssignment":
        return passed(node.initializer);
      case "VariableDeclaration":
      case "PropertyDeclaration":
      case "Parameter":
        return passed(node.type && node.initializer);
    }
  }

  const pending = [...files];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    if (!NO_CODE.has(syntax.kindOf(node))) node.forEachChild((child) => void pending.push(child));
  }
  return places;
}

function isCallback(syntax: Syntax, fn: Node): boolean {
  if (fn.asteriskToken) return false;
  return syntax.is(fn, "MethodDeclaration")
    ? syntax.is(fn.parent, "ObjectLiteralExpression")
    : syntax.is(fn, "ArrowFunction", "FunctionExpression");
}
