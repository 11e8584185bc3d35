import { Panic } from "../../option/mod.ts";
import { decorator, intercept, type MethodAttribute, quoteName } from "./_decorate.ts";

/**
 * Stands for code that is yet to be written, wherever a value is needed.
 *
 * @example
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { Panic } from "@trackside/option";
 * import { todo } from "@trackside/std/rustic";
 *
 * const refund = (): number => todo("refunds");
 * assertThrows(refund, Panic, "not yet implemented: refunds");
 * ```
 *
 * @throws {Panic} Always.
 */
export function todo(message?: string): never {
  throw panic("continue: not yet implemented", message);
}

/**
 * Stands for code that is left out on purpose.
 *
 * @example
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { Panic } from "@trackside/option";
 * import { unimplemented } from "@trackside/std/rustic";
 *
 * assertThrows(() => unimplemented("FTP"), Panic, "not implemented: FTP");
 * ```
 *
 * @throws {Panic} Always.
 */
export function unimplemented(message?: string): never {
  throw panic("continue: not implemented", message);
}

/**
 * A method decorator that makes each call panic, naming the method.
 *
 * @example
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { Panic } from "@trackside/option";
 * import { unimplementedMethod } from "@trackside/std/rustic";
 *
 * class Archive {
 *   @unimplementedMethod("archives are read-only")
 *   write(): void {}
 * }
 * assertThrows(() => new Archive().write(), Panic, 'Cannot call "write"');
 * ```
 */
export function unimplementedMethod(message?: string): MethodAttribute {
  return decorator("unimplementedMethod", (method, name) =>
    intercept(method, () => {
      throw panic(`call ${quoteName(name)}: not implemented`, message);
    }));
}

function panic(problem: string, message: string | undefined): Panic {
  return new Panic(`Cannot ${problem}${message ? `: ${message}` : ""}`);
}
