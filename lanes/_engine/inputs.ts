import { DONE, type Source, WAIT } from "../_stages/stage.ts";
import { openCursor } from "./cursor.ts";
import type { Host } from "./host.ts";

/** Opens the inputs of a run. */
export function openInputs(inputs: unknown, host: Host): Source {
  return openCursor(inputs, host, {
    lane: undefined,
    wake: () => host.wake(),
    failToClose: (cause) => host.failAtEnd(cause),
  });
}

/**
 * Lets `readers` chains read one source in turn. A source may be readable only once, so its items
 * are kept until the last reader, which alone may close it.
 */
export function shareInputs(source: Source, readers: number): () => Source {
  if (readers === 1) return () => source;
  const kept: unknown[] = [];
  return () => {
    const last = --readers === 0;
    let position = 0;
    let closed = false;
    return {
      take() {
        if (closed) return DONE;
        if (position < kept.length) return kept[position++];
        const item = source.take();
        if (!last && item !== WAIT && item !== DONE) position = kept.push(item);
        return item;
      },
      close(reason) {
        closed = true;
        if (last) source.close(reason);
      },
    };
  };
}
