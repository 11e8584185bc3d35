/** Gives the items, and notes in `log` each one that is read and that it was closed. */
export function* logged<T>(log: string[], ...items: T[]): Generator<T> {
  try {
    for (const item of items) {
      log.push(String(item));
      yield item;
    }
  } finally {
    log.push("closed");
  }
}
