/**
 * Any function or class.
 *
 * @internal
 */
export type Callable =
  | ((...args: never[]) => unknown)
  | (abstract new (...args: never[]) => unknown);

/** A standard method decorator, as `cfgAttr`, `deprecated` and `doc` give. It keeps the type. */
export type MethodAttribute = <Method extends (...args: never[]) => unknown>(
  method: Method,
  context: { readonly kind: "method"; readonly name: string | symbol },
) => Method;

/** What `doc` has attached. It is kept beside the targets, which may be frozen. */
export const docs: WeakMap<object, string> = /* @__PURE__ */ new WeakMap();

/** `f`, with its name, properties and documentation, calling `before` at each call or `new`. */
export function intercept<F extends Callable>(f: F, before: () => void): F {
  const wrapped: F = new Proxy(f, {
    apply(target, self, args) {
      before();
      return Reflect.apply(target, self, args);
    },
    construct(target, args, newTarget) {
      before();
      return Reflect.construct(target, args, newTarget === wrapped ? target : newTarget);
    },
  });
  const text = docs.get(f);
  if (text !== undefined) docs.set(wrapped, text);
  return wrapped;
}

/** A method decorator from a function that is given the method and its name. */
export function decorator(
  owner: string,
  wrap: <F extends Callable>(method: F, name: string) => F,
): MethodAttribute {
  return (method, context) => {
    if (context?.kind === "method") return wrap(method, String(context.name));
    throw new TypeError(
      `Cannot apply ${owner}: it is a standard decorator for methods, and does not work with experimentalDecorators`,
    );
  };
}

/** How messages refer to a function. */
export function quoteName(name: string): string {
  return name ? JSON.stringify(name) : "an anonymous function";
}
