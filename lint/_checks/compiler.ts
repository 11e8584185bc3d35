// The part of the compiler's API that TypeScript 5, 6 and 7 share. It is declared here, since the
// version in use is the project's, and is known only at run time.

/** TypeScript 5 and 6 answer at once. TypeScript 7 is another process, and answers later. */
export type Answer<T> = T | Promise<T>;

/** A node of the syntax tree. Its `kind` says which of the optional fields it has. */
export interface Node {
  readonly kind: number;
  readonly parent: Node;
  readonly text?: string;
  readonly name?: Node;
  readonly type?: Node;
  readonly expression?: Node;
  readonly arguments?: readonly Node[];
  readonly argumentExpression?: Node;
  readonly elements?: readonly Node[];
  readonly statements?: readonly Node[];
  readonly initializer?: Node;
  readonly incrementor?: Node;
  readonly left?: Node;
  readonly operatorToken?: Node;
  readonly right?: Node;
  readonly whenTrue?: Node;
  readonly whenFalse?: Node;
  readonly body?: Node;
  readonly asteriskToken?: Node;
  readonly modifiers?: readonly Node[];
  readonly moduleSpecifier?: Node;
  forEachChild(visit: (child: Node) => void): void;
  getSourceFile(): SourceFile;
  getStart(): number;
}

/** The root of a file's tree. */
export interface SourceFile extends Node {
  readonly fileName: string;
  getLineAndCharacterOfPosition(position: number): { line: number; character: number };
}

/** A named thing, such as a property or a function. */
export interface TypeSymbol {
  readonly name: string;
}

/** A type. A union's members are `types` before TypeScript 7, and `getTypes()` from then on. */
export interface Type {
  readonly flags: number;
  readonly value?: unknown;
  readonly intrinsicName?: string;
  readonly types?: readonly Type[];
  getTypes?(): Answer<readonly Type[]>;
  getSymbol(): Answer<TypeSymbol | undefined>;
}

/** One way to call a function. */
export type Signature = object;

/** An index signature. What it holds is `type` before TypeScript 7, and `valueType` from then on. */
export interface IndexInfo {
  readonly type?: Type;
  readonly valueType?: Type;
}

/** The type checker of one program. */
export interface Checker {
  getTypeAtLocation(node: Node): Answer<Type | undefined>;
  getContextualType(node: Node): Answer<Type | undefined>;
  getSymbolAtLocation(node: Node): Answer<TypeSymbol | undefined>;
  getBaseConstraintOfType(type: Type): Answer<Type | undefined>;
  getPropertyOfType(type: Type, name: string): Answer<TypeSymbol | undefined>;
  getTypeOfSymbol(symbol: TypeSymbol): Answer<Type | undefined>;
  getSignaturesOfType(type: Type, kind: number): Answer<readonly Signature[]>;
  getReturnTypeOfSignature(signature: Signature): Answer<Type | undefined>;
  getParameterType(signature: Signature, index: number): Answer<Type | undefined>;
  getTypeArguments(type: Type): Answer<readonly Type[]>;
  getIndexInfosOfType(type: Type): Answer<readonly IndexInfo[]>;
  isArrayLikeType(type: Type): Answer<boolean>;
}

/** A program's types. */
export interface Typed {
  readonly checker: Checker;
  /** `getTypeAtLocation` for many nodes, where one question is cheaper than many. */
  readonly typesAt?: ((nodes: Node[]) => Promise<(Type | undefined)[]>) | undefined;
}

/** The kinds of node that the checks tell apart. */
export type KindName =
  | "AmpersandAmpersandToken"
  | "ArrayLiteralExpression"
  | "ArrowFunction"
  | "AsExpression"
  | "AsyncKeyword"
  | "AwaitExpression"
  | "BarBarToken"
  | "BinaryExpression"
  | "Block"
  | "CallExpression"
  | "ClassStaticBlockDeclaration"
  | "CommaToken"
  | "ConditionalExpression"
  | "Constructor"
  | "ElementAccessExpression"
  | "EqualsToken"
  | "ExportDeclaration"
  | "ExpressionStatement"
  | "ForStatement"
  | "FunctionDeclaration"
  | "FunctionExpression"
  | "FunctionType"
  | "GetAccessor"
  | "Identifier"
  | "ImportDeclaration"
  | "InterfaceDeclaration"
  | "JsxExpression"
  | "MethodDeclaration"
  | "NewExpression"
  | "NonNullExpression"
  | "ObjectLiteralExpression"
  | "Parameter"
  | "ParenthesizedExpression"
  | "PostfixUnaryExpression"
  | "PrefixUnaryExpression"
  | "PropertyAccessExpression"
  | "PropertyAssignment"
  | "PropertyDeclaration"
  | "QuestionQuestionToken"
  | "ReturnStatement"
  | "SatisfiesExpression"
  | "SetAccessor"
  | "ShorthandPropertyAssignment"
  | "SuperKeyword"
  | "TemplateExpression"
  | "ThisKeyword"
  | "TypeAliasDeclaration"
  | "TypeLiteral"
  | "TypeParameter"
  | "TypeReference"
  | "UnionType"
  | "VariableDeclaration"
  | "VariableDeclarationList"
  | "VoidExpression"
  | "YieldExpression";

/** The compiler's enums, whose numbers differ from one version to the next. */
export interface Enums {
  readonly SyntaxKind: Readonly<Record<string, number | string>>;
  readonly SignatureKind: { readonly Call: number };
  readonly TypeFlags: Readonly<
    Record<"Instantiable" | "Intersection" | "Never" | "Object" | "Union" | "Void", number>
  >;
}
