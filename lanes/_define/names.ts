const squash = (name: string): string => name.normalize().toLowerCase().replace(/[\s_.:/-]+/g, "");

/**
 * The spellings that a name answers to: itself without case and separators, then without a last
 * word `Lane` as well. Only a word counts, so that `Plane` is not `P`.
 */
export function nameKeys(name: string): string[] {
  const stem = squash(name.replace(/(?:(?<=[\s_.:/-])[Ll][Aa][Nn][Ee]|Lane)[\s_.:/-]*$/, ""));
  const whole = squash(name);
  return stem === "" || stem === whole ? [whole] : [whole, stem];
}

/** The key to try when a name matched nothing, in case it is `MAINLANE`, which shows no words. */
export function looseKey(name: string): string {
  return squash(name).replace(/(?<=.)lane$/, "");
}
