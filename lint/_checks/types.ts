import { all, ask, type Asking } from "./asking.ts";
import type {
  Answer,
  Checker,
  Enums,
  Node,
  Signature,
  Type,
  Typed,
  TypeSymbol,
} from "./compiler.ts";

/** Questions about the types of one program. */
export class Types {
  readonly #checker: Checker;
  readonly #typesAt: Typed["typesAt"];
  readonly #enums: Enums;
  readonly #answers = new Map<object, Map<string, unknown>>();

  constructor({ checker, typesAt }: Typed, enums: Enums) {
    this.#checker = checker;
    this.#typesAt = typesAt;
    this.#enums = enums;
  }

  /** A union's members, with each generic type replaced by its constraint. */
  *members(type: Type | undefined): Asking<Type[]> {
    const { Instantiable, Never, Union } = this.#enums.TypeFlags;
    if (!type || type.flags & Never) return [];
    if (type.flags & Instantiable) {
      const bound = yield* this.#once(
        type,
        "bound",
        () => this.#checker.getBaseConstraintOfType(type),
      );
      return bound && bound !== type ? yield* this.members(bound) : [type];
    }
    if (!(type.flags & Union)) return [type];
    const union = yield* this.#once(type, "members", () => type.getTypes?.() ?? type.types);
    const members: Type[][] = [];
    for (const each of union ?? []) members.push(yield* this.members(each));
    return members.flat();
  }

  /** Sorts expressions by their types. */
  *group(nodes: Node[]): Asking<Map<Type | undefined, Node[]>> {
    const together = nodes.length > 0 ? yield* ask(this.#typesAt?.(nodes)) : [];
    const types = together ??
      (yield* all(nodes.map((node) => ask(this.#checker.getTypeAtLocation(node)))));
    const groups = new Map<Type | undefined, Node[]>(types.map((type) => [type, []]));
    nodes.forEach((node, index) => groups.get(types[index])?.push(node));
    return groups;
  }

  /** What an expression can be: each member of its type. */
  *at(node: Node): Asking<Type[]> {
    return yield* this.members(yield* ask(this.#checker.getTypeAtLocation(node)));
  }

  /** What the place of an expression accepts. */
  *expectedAt(node: Node): Asking<Type[]> {
    return yield* this.members(yield* ask(this.#checker.getContextualType(node)));
  }

  /** What a property can be. A property of type `never` gives nothing, as an absent one does. */
  *property(type: Type, name: string): Asking<Type[]> {
    const symbol = yield* this.#symbolOf(type, name);
    if (!symbol) return [];
    return yield* this.members(
      yield* this.#once(symbol, "type", () => this.#checker.getTypeOfSymbol(symbol)),
    );
  }

  /** The literal values that a property can have, as text. */
  *literals(type: Type, name: string): Asking<string[]> {
    return (yield* this.property(type, name)).map((each) => `${each.value ?? each.intrinsicName}`);
  }

  /** Whether a type has a property. */
  *has(type: Type, name: string): Asking<boolean> {
    return (yield* this.#symbolOf(type, name)) !== undefined;
  }

  /** Whether a type has a property whose type is not `never`. A type parameter may be anything. */
  *canHave(type: Type, name: string): Asking<boolean> {
    const symbol = yield* this.#symbolOf(type, name);
    const held = symbol &&
      (yield* this.#once(symbol, "type", () => this.#checker.getTypeOfSymbol(symbol)));
    return held !== undefined && !(held.flags & this.#enums.TypeFlags.Never);
  }

  /** What functions can return, for each of their signatures. */
  *returns(functions: readonly Type[]): Asking<Type[][]> {
    const returns: Type[][] = [];
    for (const signature of yield* this.#signatures(functions)) {
      const ofSignature = () => this.#checker.getReturnTypeOfSignature(signature);
      returns.push(yield* this.members(yield* this.#once(signature, "return", ofSignature)));
    }
    return returns;
  }

  /** What a promise, or anything else with a `then`, can settle to. */
  *promised(type: Type): Asking<Type[]> {
    return yield* this.#firstParameter(
      yield* this.#firstParameter(yield* this.property(type, "then")),
    );
  }

  /** What an array or a tuple can hold. */
  *elements(type: Type): Asking<Type[]> {
    if (!this.#isObject(type)) return [];
    if (!(yield* this.#once(type, "array", () => this.#checker.isArrayLikeType(type)))) return [];
    const infos = yield* this.#once(type, "index", () => this.#checker.getIndexInfosOfType(type));
    return yield* this.members(infos?.[0]?.valueType ?? infos?.[0]?.type);
  }

  /** What a `Generator` or an `AsyncGenerator` can yield. */
  *yielded(type: Type): Asking<Type[]> {
    if (!/^(Async)?Generator$/.test(yield* this.nameOf(type))) return [];
    return yield* this.members((yield* ask(this.#checker.getTypeArguments(type)))?.[0]);
  }

  /** The name that a function or an interface was declared with, whatever it was imported as. */
  *nameOf(type: Type): Asking<string> {
    return (yield* this.#once(type, "name", () => type.getSymbol()))?.name ?? "";
  }

  /** Whether a type is `void`. */
  isVoid(type: Type): boolean {
    return (type.flags & this.#enums.TypeFlags.Void) !== 0;
  }

  *#symbolOf(type: Type, name: string): Asking<TypeSymbol | undefined> {
    if (!this.#isObject(type)) return undefined;
    return yield* this.#once(type, `.${name}`, () => this.#checker.getPropertyOfType(type, name));
  }

  *#signatures(functions: readonly Type[]): Asking<Signature[]> {
    const signatures: Signature[] = [];
    for (const type of functions.filter((type) => this.#isObject(type))) {
      const ofType = () => this.#checker.getSignaturesOfType(type, this.#enums.SignatureKind.Call);
      signatures.push(...(yield* this.#once(type, "signatures", ofType)) ?? []);
    }
    return signatures;
  }

  *#firstParameter(functions: readonly Type[]): Asking<Type[]> {
    const [signature] = yield* this.#signatures(functions);
    if (!signature) return [];
    return yield* this.members(
      yield* this.#once(signature, "parameter", () => this.#checker.getParameterType(signature, 0)),
    );
  }

  #isObject(type: Type): boolean {
    const { Intersection, Object } = this.#enums.TypeFlags;
    return (type.flags & (Object | Intersection)) !== 0;
  }

  /** Asks a question once, since on TypeScript 7 each is a message to another process. */
  *#once<T>(subject: object, question: string, answer: () => Answer<T>): Asking<T | undefined> {
    let answers = this.#answers.get(subject);
    if (!answers) this.#answers.set(subject, answers = new Map());
    if (!answers.has(question)) answers.set(question, answer());
    const known = answers.get(question);
    if (known instanceof Promise) answers.set(question, yield* ask(known));
    // One question always has one type of answer.
    return answers.get(question) as T | undefined;
  }
}
