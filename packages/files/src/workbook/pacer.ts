const sliceMs = 8;

/** Makes a function to await in a long loop: it lets the page run every few milliseconds and throws once aborted. */
export function pacer(signal: AbortSignal | undefined): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since > sliceMs) {
      await nextTask();
      since = performance.now();
    }
    signal?.throwIfAborted();
  };
}

// A timer would be slowed to one a second in a background tab.
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
