/** What no encoder may write. */
export const SECRET = "s3cr3t";

const BIG = 1 << 20;
const holding = (fields: object) => Object.assign(new Error("failed"), fields);
const withHeaders = () => holding({ headers: { Authorization: SECRET, accept: "kept" } });

class Socket {
  onClose = () => {};
}

function withJSON(toJSON: (this: Error) => unknown): Error {
  const error = new Error("failed", { cause: new RangeError("beneath") });
  return Object.defineProperty(Object.assign(error, { password: SECRET }), "toJSON", {
    value: toJSON,
  });
}

/** What `using` throws when the clean-up fails too. Node 20 has no class for it. */
function suppressed(error: unknown, suppressed: unknown): Error {
  return Object.defineProperties(new Error("failed"), {
    name: { value: "SuppressedError" },
    error: { value: error },
    suppressed: { value: suppressed },
  });
}

/** Errors, each with text that every encoder must write for it. None writes {@linkcode SECRET}. */
export const errorTable: Record<string, { make(): unknown; shows: string[] }> = {
  "each secret header, in any case": {
    make: () =>
      holding({
        headers: {
          AUTHORIZATION: SECRET,
          "Proxy-Authorization": SECRET,
          cookie: SECRET,
          "set-Cookie": [SECRET, SECRET],
          "X-API-Key": SECRET,
          "x-cookie-policy": "kept",
        },
      }),
    shows: ["[redacted]", "kept"],
  },
  "a header that is the error's own field": {
    make: () => holding({ cookie: SECRET, authorization: new Error(SECRET) }),
    shows: ["[redacted]"],
  },
  "Headers": {
    make: () => holding({ headers: new Headers({ Cookie: SECRET, accept: "kept" }) }),
    shows: ["[redacted]", "kept"],
  },
  "headers in a Map": {
    make: () => holding({ headers: new Map([["Cookie", SECRET], ["accept", "kept"]]) }),
    shows: ["[redacted]", "kept"],
  },
  "headers in pairs": {
    make: () => holding({ headers: [["accept", "kept"], ["X-Api-Key", SECRET]] }),
    shows: ["[redacted]", "kept"],
  },
  "raw headers": {
    make: () => holding({ rawHeaders: ["Vary", "Cookie", "kept", "1", "Set-Cookie", SECRET] }),
    shows: ["[redacted]", "kept"],
  },
  "headers in an object with no prototype": {
    make: () => holding({ headers: Object.assign(Object.create(null), { cookie: SECRET }) }),
    shows: ["[redacted]"],
  },
  "headers in text": {
    make: () =>
      holding({
        head: `GET / HTTP/1.1\r\nauthorization: Bearer ${SECRET}\r\nAccept: kept\r\n\r\n`,
        command: `curl -H 'Cookie: id="${SECRET}"'`,
        echo: JSON.stringify({ "x-api-key": SECRET, next: "also here" }),
      }),
    shows: ["[redacted]", "Accept: kept", "also here"],
  },
  "a header in the message": {
    make: () => new Error(`Failed authorization: no funds\nCookie: ${SECRET}`),
    shows: ["Failed authorization: no funds", "Cookie: [redacted]"],
  },
  "basic authentication": {
    make: () => holding({ config: { auth: { username: "kept", password: SECRET } } }),
    shows: ["[redacted]", "kept"],
  },
  "a failure that is plain data": {
    make: () => ({ status: "kept", headers: [["authorization", SECRET]] }),
    shows: ["[redacted]", "kept"],
  },
  "gathered failures that are named like headers": {
    make: () => ["authorization", "kept"],
    shows: ["kept"],
  },
  "an error in a cause": {
    make: () => new Error("outer", { cause: new Error("middle", { cause: withHeaders() }) }),
    shows: ["[redacted]", "kept"],
  },
  "an error in a field": {
    make: () => holding({ inner: withHeaders(), tries: [{ last: withJSON(() => ({})) }] }),
    shows: ["[redacted]", "kept", "beneath"],
  },
  "an error in a list, beside what cannot be copied": {
    make: () =>
      holding({ tries: [holding({ name: "Inner", code: "kept", socket: new Socket() })] }),
    shows: ["Inner", "kept"],
  },
  "an AggregateError": {
    make: () => new AggregateError([withHeaders(), withJSON(() => ({ code: "given" }))]),
    shows: ["[redacted]", "kept", "given"],
  },
  "a SuppressedError": {
    make: () => suppressed(new Error("from the clean-up"), withHeaders()),
    shows: ["from the clean-up", "[redacted]", "kept"],
  },
  "toJSON": {
    make: () =>
      withJSON(() => ({ request: { url: "given", headers: { cookie: SECRET }, f() {} } })),
    shows: ["failed", "beneath", "given", "[redacted]"],
  },
  "a toJSON that throws": {
    make: () =>
      withJSON(() => {
        throw new Error(SECRET);
      }),
    shows: ["failed", "beneath"],
  },
  "a toJSON that gives text": { make: () => withJSON(() => SECRET), shows: ["failed", "beneath"] },
  "a toJSON that gives the error again": {
    make: () =>
      withJSON(function () {
        return { self: this, code: "given" };
      }),
    shows: ["given"],
  },
  "a toJSON that calls itself": {
    make: () =>
      withJSON(function () {
        return JSON.stringify(this);
      }),
    shows: ["failed", "beneath"],
  },
  "a value with toJSON": {
    make: () => holding({ url: new URL("https://example.com/kept") }),
    shows: ["https://example.com/kept"],
  },
  "a Date": {
    make: () => holding({ at: new Date(0), retry: { after: new Date(1000) } }),
    shows: ["1970-01-01T00:00:00.000Z", "1970-01-01T00:00:01.000Z"],
  },
  "large binary data": {
    make: () =>
      holding({
        bytes: new Uint8Array(BIG),
        parts: [new Float64Array(129), new DataView(new ArrayBuffer(1025))],
        buffers: { plain: new ArrayBuffer(BIG), shared: new SharedArrayBuffer(BIG) },
        blob: new Blob([new Uint8Array(2000)]),
      }),
    shows: [
      "[Uint8Array of 1048576 bytes]",
      "[Float64Array of 1032 bytes]",
      "[DataView of 1025 bytes]",
      "[ArrayBuffer of 1048576 bytes]",
      "[SharedArrayBuffer of 1048576 bytes]",
      "[Blob of 2000 bytes]",
    ],
  },
  "data that only looks binary": {
    make: () => holding({ file: { byteLength: 5000, size: 6000 } }),
    shows: ["5000", "6000"],
  },
};

/** An error whose `toJSON` makes two more of its kind. They have no stacks, which are slow to make. */
const endless: Error = Object.assign(Object.create(Error.prototype), {
  message: "failed",
  toJSON: () => ({ left: Object.create(endless), right: Object.create(endless) }),
});

/** Throws the table's error of that name. A worker lane runs this. */
export function throwFromTable(name: string): never {
  throw name === "endless" ? holding({ endless, inList: [endless] }) : errorTable[name]?.make();
}
