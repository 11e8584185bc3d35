/**
 * The files in the modules' `_shared/` folders that differ from another of their name.
 *
 * @param sources Source text, by path from the root.
 */
export function driftedCopies(sources: ReadonlyMap<string, string>): string[] {
  const first = new Map<string, string>();
  return [...sources].flatMap(([path, text]) => {
    const name = /^[^/]+\/_shared\/(.+)$/.exec(path)?.[1];
    if (name === undefined) return [];
    const model = first.get(name) ?? path;
    first.set(name, model);
    return sources.get(model) === text ? [] : [`${path} differs from ${model}`];
  });
}
