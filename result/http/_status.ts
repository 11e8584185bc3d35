/** The registered phrases, which RFC 9457 asks for when a problem has no title of its own. */
const PHRASES = {
  300: "Multiple Choices",
  301: "Moved Permanently",
  302: "Found",
  303: "See Other",
  305: "Use Proxy",
  307: "Temporary Redirect",
  308: "Permanent Redirect",
  400: "Bad Request",
  401: "Unauthorized",
  402: "Payment Required",
  403: "Forbidden",
  404: "Not Found",
  405: "Method Not Allowed",
  406: "Not Acceptable",
  407: "Proxy Authentication Required",
  408: "Request Timeout",
  409: "Conflict",
  410: "Gone",
  411: "Length Required",
  412: "Precondition Failed",
  413: "Content Too Large",
  414: "URI Too Long",
  415: "Unsupported Media Type",
  416: "Range Not Satisfiable",
  417: "Expectation Failed",
  418: "I'm a teapot",
  421: "Misdirected Request",
  422: "Unprocessable Content",
  423: "Locked",
  424: "Failed Dependency",
  425: "Too Early",
  426: "Upgrade Required",
  428: "Precondition Required",
  429: "Too Many Requests",
  431: "Request Header Fields Too Large",
  451: "Unavailable For Legal Reasons",
  500: "Internal Server Error",
  501: "Not Implemented",
  502: "Bad Gateway",
  503: "Service Unavailable",
  504: "Gateway Timeout",
  505: "HTTP Version Not Supported",
  506: "Variant Also Negotiates",
  507: "Insufficient Storage",
  508: "Loop Detected",
  510: "Not Extended",
  511: "Network Authentication Required",
} as const;

/**
 * The registered statuses that a Result answers with.
 *
 * @internal
 */
export type Status =
  | keyof typeof PHRASES
  | 200
  | 201
  | 202
  | 203
  | 204
  | 205
  | 206
  | 207
  | 208
  | 226;

/**
 * The statuses that start with the digit. Going through `infer` leaves the union without a name.
 *
 * @internal
 */
export type StatusIn<Digit extends number> = [Status, Digit] extends
  [infer Each extends number, number]
  ? Each extends unknown ? `${Each}` extends `${Digit}${string}` ? Each : never : never
  : never;

/** The phrase for a status that a problem has. */
export function phraseOf(status: number): string {
  const phrases: Readonly<Record<number, string>> = PHRASES;
  return phrases[status] ?? "Error";
}

/** The code if a Response can have it, or else 500. The 1xx codes are never a final answer. */
export function statusOf(code: unknown): number {
  const fits = typeof code === "number" && Number.isInteger(code) &&
    code >= 200 && code <= 599;
  return fits ? code : 500;
}
