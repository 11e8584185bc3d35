import type { Class } from "../_core/types.ts";
import type {
  BadRequestError,
  ConflictError,
  ExceptionError,
  ForbiddenError,
  InternalError,
  NotFoundError,
  UnauthorizedError,
  ValidationError,
} from "./errors.ts";

/**
 * The instances of each class in a union. Inference alone would give a built-in class's instances
 * any name, as it ignores the default of their type parameter.
 *
 * @internal
 */
export type InstanceOf<Type> = Type extends Class<infer Instance extends Error>
  ? string extends Instance["name"] ? BuiltIn<Type, Instance> : Instance
  : never;

/**
 * The instances of a built-in class under its own name. Their protected statics tell them apart.
 *
 * @internal
 */
export type BuiltIn<Type, Otherwise> = Type extends typeof BadRequestError ? BadRequestError
  : Type extends typeof ValidationError ? ValidationError
  : Type extends typeof UnauthorizedError ? UnauthorizedError
  : Type extends typeof ForbiddenError ? ForbiddenError
  : Type extends typeof NotFoundError ? NotFoundError
  : Type extends typeof ConflictError ? ConflictError
  : Type extends typeof InternalError ? InternalError
  : Type extends typeof ExceptionError ? ExceptionError
  : Otherwise;
