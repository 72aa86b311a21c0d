const PAINT_MS = 60;

/** Completes the index once an answer has been painted. If that fails or is stopped, the next search reads more rows. */
export function indexLater(index: (signal: AbortSignal) => Promise<unknown>): () => void {
  const controller = new AbortController();
  const timer = setTimeout(() => void index(controller.signal).catch(() => {}), PAINT_MS);
  return () => {
    clearTimeout(timer);
    controller.abort();
  };
}
