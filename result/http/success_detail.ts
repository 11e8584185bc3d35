/** The fields of a {@linkcode SuccessDetail}, each optional. */
export interface SuccessDetailInit {
  /** What happened, for a person to read. */
  readonly message?: string | undefined;
  /** A short name for this kind of success. */
  readonly title?: string | undefined;
  /** The HTTP status, in place of the class's own. */
  readonly code?: number | undefined;
  /** Anything else. */
  readonly data?: unknown;
}

/**
 * More to say about a success, above all its HTTP status, which is 200 here.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ok, statusCode, SuccessDetail } from "@trackside/result";
 *
 * assertEquals(statusCode(ok("queued").withDetail(new SuccessDetail({ code: 202 }))), 202);
 * ```
 */
export class SuccessDetail {
  /** What the instances of this class have unless told otherwise. */
  protected static readonly defaults = { code: 200, title: "OK" };

  /** The HTTP status. */
  readonly code: number;
  /** A short name for this kind of success. */
  readonly title: string;
  /** What happened, for a person to read. The title by default. */
  readonly message: string;
  /** Anything else. */
  readonly data: unknown;

  /** Takes its fields, just a message, or nothing. */
  constructor(init?: string | SuccessDetailInit) {
    const fields = typeof init === "string" ? { message: init } : init;
    this.code = fields?.code ?? new.target.defaults.code;
    this.title = fields?.title ?? new.target.defaults.title;
    this.message = fields?.message ?? this.title;
    this.data = fields?.data;
  }
}

/** Something new exists: status 201. */
export class CreatedDetail extends SuccessDetail {
  /** The status and title of this class. */
  protected static override readonly defaults = { code: 201, title: "Created" };
}

/** The value is a part of what there is: status 206. */
export class PartialContentDetail extends SuccessDetail {
  /** The status and title of this class. */
  protected static override readonly defaults = {
    code: 206,
    title: "Partial Content",
  };
}

/** The caller's copy is still good: status 304, with no body. */
export class NotModifiedDetail extends SuccessDetail {
  /** The status and title of this class. */
  protected static override readonly defaults = {
    code: 304,
    title: "Not Modified",
  };
}

/** It worked, but with something to point out: status 200. */
export class WarningDetail extends SuccessDetail {
  /** The status and title of this class. */
  protected static override readonly defaults = { code: 200, title: "Warning" };
}
