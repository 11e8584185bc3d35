/**
 * A base class that makes `console.log` on Deno, Bun and Node print `toString()`. A bundler cannot
 * drop an unused class that has a computed key, unless a pure call makes it.
 */
export const Printable: new () => object = /* @__PURE__ */ (() =>
  class {
    [Symbol.for("nodejs.util.inspect.custom")](): string {
      return this.toString();
    }
  })();
