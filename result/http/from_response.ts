import { checkClass } from "../_core/check.ts";
import { type Fields, isThenable, read } from "../_core/kind.ts";
import { Failure, pending, type Settled, Success } from "../_core/result.ts";
import type { Class } from "../_core/types.ts";
import { misuse } from "../_shared/check.ts";
import { checkOptions } from "../_shared/check_options.ts";
import type { InstanceOf } from "../errors/_instance_of.ts";
import { cut, KEPT_CHARACTERS } from "../history/_cut.ts";
import { type Schema, standardOf } from "../parse.ts";
import type { AsyncResult } from "../result.ts";
import { fromProblem } from "./_problem.ts";
import { ResponseError, type ResponseErrorKind } from "./response_error.ts";

const ACTION = "call fromResponse";
/** How many characters of a body a ResponseError keeps. */
const EXCERPT = 1000;
/** How many characters of a problem are read. The body of a failure may never end. */
const MAX_PROBLEM = 10_000_000;

/**
 * What is read of a Response. Hono's client types its own apart from the web's.
 *
 * @internal
 */
export type ResponseShape = Pick<
  Response,
  "ok" | "status" | "headers" | "body" | "bodyUsed" | "text"
>;

/** What {@linkcode fromResponse} expects of an answer. */
export interface FromResponseOptions<
  T = unknown,
  Errors extends Class<Error> = Class<Error>,
> {
  /** A Standard Schema, which may be async, that checks and types the body of a 2xx answer. */
  readonly schema?: Schema<T> | undefined;
  /** The classes that a problem may come back as: those from `namedError`, and built-in ones. */
  readonly errors?: readonly Errors[] | undefined;
}

/**
 * `T`, but never inferred from what the caller expects. Unlike `NoInfer`, editors do not show it.
 *
 * @internal
 */
export type Checked<T> = [T] extends [infer Value] ? Value : never;

/**
 * Reads a Response, or a promise of one, as a Result. A 2xx gives its JSON body, or `undefined` if it
 * has none. A problem (`application/problem+json`) gives an instance of the listed class with its
 * name, or else of the listed built-in class with its status. Everything else gives a
 * {@linkcode ResponseError}. It never rejects.
 *
 * @example
 * ```ts
 * import { assertInstanceOf } from "@std/assert";
 * import { err, fromResponse, namedError, toResponse } from "@trackside/result";
 *
 * class OutOfStock extends namedError("OutOfStock", { code: 409 })<{ sku: string }> {}
 *
 * const response = toResponse(err(new OutOfStock({ sku: "tea" })));
 * const order = await fromResponse(response, { errors: [OutOfStock] });
 * assertInstanceOf(order.unwrapErr(), OutOfStock);
 * ```
 */
export function fromResponse<T = unknown, Errors extends Class<Error> = never>(
  response: ResponseShape | PromiseLike<ResponseShape>,
  options: FromResponseOptions<T, Errors>,
): AsyncResult<Checked<T>, InstanceOf<Errors> | ResponseError>;
/** Without a schema or classes. */
export function fromResponse(
  response: ResponseShape | PromiseLike<ResponseShape>,
): AsyncResult<unknown, ResponseError>;
export function fromResponse(
  response: unknown,
  given?: FromResponseOptions | number,
): unknown {
  // `responses.map(fromResponse)` passes an index.
  const options = given === undefined || typeof given === "number" ? {} : given;
  checkOptions(ACTION, options, ["schema", "errors"]);
  const { schema, errors = [] } = options;
  const standard = schema === undefined ? undefined : standardOf(schema, ACTION);
  if (!Array.isArray(errors)) {
    throw misuse(ACTION, "errors", "a list of classes", errors);
  }
  const classes = errors.map((type) => checkClass(ACTION, type));
  if (!isThenable(response)) checkResponse(response);

  return pending(
    Promise.resolve(response).then(checkResponse).then(
      (answer) => answer.ok ? readValue(answer, standard) : readError(answer, classes),
      (cause) => failure("network", "the request failed", { cause }),
    ),
  );
}

function checkResponse(response: unknown): ResponseShape {
  const fits = typeof read(response, "text") === "function" &&
    typeof read(read(response, "headers"), "get") === "function";
  if (!fits) {
    throw misuse(
      ACTION,
      "response",
      "a Response or a promise of one",
      response,
    );
  }
  // By shape, so that the Response of another realm or library will do.
  return response as ResponseShape;
}

function failure(
  kind: ResponseErrorKind,
  problem: string,
  options: ConstructorParameters<typeof ResponseError>[2],
): Settled {
  return new Failure(
    new ResponseError(kind, `Cannot read the response: ${problem}`, options),
  );
}

async function readValue(
  response: ResponseShape,
  standard: Schema["~standard"] | undefined,
): Promise<Settled> {
  const { status } = response;
  if (response.bodyUsed) {
    return failure("body", "its body has been read already", { status });
  }
  let text, value;
  try {
    text = await response.text();
  } catch (cause) {
    return failure("network", "its body broke off", { status, cause });
  }
  try {
    if (text) value = JSON.parse(text);
  } catch (cause) {
    return failure("body", "its body is not JSON", {
      status,
      body: text.slice(0, EXCERPT),
      cause,
    });
  }
  try {
    return standard ? await validate(standard, value, status) : new Success(value);
  } catch (cause) {
    return failure("body", "the schema threw on its body", { status, cause });
  }
}

async function validate(
  standard: Schema["~standard"],
  value: unknown,
  status: number,
): Promise<Settled> {
  const verdict = await standard.validate(value);
  if (!verdict.issues) return new Success(verdict.value);
  const issues = Array.from(verdict.issues, ({ path = [], message }) => ({
    path: Array.from(
      path,
      (part) => typeof part === "object" ? part.key : part,
    ),
    message,
  }));
  const shown = issues.slice(0, 3).map(({ path, message }) =>
    cut(path.length ? `${path.map(String).join(".")}: ${message}` : message, KEPT_CHARACTERS)
  );
  if (issues.length > shown.length) {
    shown.push(`and ${issues.length - shown.length} more`);
  }
  return failure("body", `the schema refuses its body (${shown.join("; ")})`, {
    status,
    issues,
  });
}

async function readError(
  response: ResponseShape,
  classes: readonly Class[],
): Promise<Settled> {
  const { status, headers } = response;
  const isProblem = /^application\/problem\+json\s*(;|$)/i.test(
    headers.get("content-type") ?? "",
  );
  const { text, ...breakOff } = await readStart(
    response,
    isProblem ? MAX_PROBLEM : EXCERPT,
  );
  const problem = isProblem ? parseProblem(text) : undefined;
  const error = problem && fromProblem(problem, status, classes);
  if (error) return new Failure(error);
  const body = text.slice(0, EXCERPT);
  return failure("status", `it has status ${status}`, {
    status,
    body,
    ...breakOff,
  });
}

/** Reads at least `length` characters if there are that many, and lets the connection go. */
async function readStart(
  response: ResponseShape,
  length: number,
): Promise<{ text: string; cause?: unknown }> {
  let text = "";
  try {
    // React Native and node-fetch have no web stream.
    const reader = response.body?.getReader?.();
    if (!reader) return { text: await response.text() };
    const decoder = new TextDecoder();
    while (text.length < length) {
      const { done, value } = await reader.read();
      text += decoder.decode(value, { stream: !done });
      if (done) return { text };
    }
    // Not awaited: cancelling a clone waits for its twin.
    reader.cancel().catch(() => {});
    return { text };
  } catch (cause) {
    return { text, cause };
  }
}

function parseProblem(text: string): Fields | undefined {
  try {
    const problem = JSON.parse(text);
    return typeof problem === "object" && problem && !Array.isArray(problem) ? problem : undefined;
  } catch {
    return undefined;
  }
}
