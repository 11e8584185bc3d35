import { type Fields, read } from "../_core/kind.ts";
import { type Failure, failureAt } from "../_core/result.ts";
import { areLengths, Siblings } from "./_siblings.ts";

/** Whether these are the fields of an Err that has a history, as `structuredClone` copies them. */
export function isClonedErr({ newer, older }: Fields): boolean {
  return [newer, older].some((link) => "value" in Object(link) && "next" in Object(link));
}

/** The Err whose fields these are. */
export function fromClone({ error, newer, older }: Fields): Failure {
  const before = valuesOf(newer);
  return failureAt(error, [...before, error, ...valuesOf(older)], before.length);
}

function valuesOf(first: unknown): unknown[] {
  // The links are a stranger's data, which may go round in a circle.
  const links = new Set<unknown>();
  for (let link = first; link && !links.has(link); link = read(link, "next")) links.add(link);
  return Array.from(links, (link) => {
    const value = read(link, "value");
    const lengths = read(value, "siblingLengths");
    return areLengths(lengths) ? new Siblings(lengths) : value;
  });
}
