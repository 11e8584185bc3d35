import { namedError } from "@trackside/std";

export class UnknownItem extends namedError("UnknownItem", { code: 422 })<{ item: string }> {}
export class OutOfStock extends namedError("OutOfStock", { code: 409 })<{ item: string }> {}
export class TooHeavy extends namedError("TooHeavy", { code: 422 })<{ item: string }> {}
export class NoSuchOrder extends namedError("NoSuchOrder", { code: 404 })<{ id: string }> {}
export class TooLate extends namedError("TooLate", { code: 409 }) {}
