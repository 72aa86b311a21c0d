/** Bytes that a `Blob` and a stream both take. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** Makes a file's bytes, and stops when the signal aborts. */
export type ByteSource = (signal: AbortSignal) => AsyncGenerator<Bytes, void>;

const BLOB_PART_BYTES = 1 << 20;

/** A stream that does no work until it is read. Cancelling it, or aborting, ends the source and so its rows. */
export function byteStream(source: ByteSource, signal: AbortSignal | undefined): ReadableStream<Bytes> {
  const stop = new AbortController();
  const chunks = source(stop.signal);
  let onAbort: () => void;
  const release = () => signal?.removeEventListener('abort', onAbort);
  const end = (reason: unknown) => {
    release();
    stop.abort(reason);
    return chunks.return();
  };
  let isPulling = false;

  return new ReadableStream<Bytes>(
    {
      start(controller) {
        onAbort = () => {
          controller.error(signal?.reason);
          // The reader already has the reason; a failure to tidy up has nobody left to hear it.
          end(signal?.reason).catch(() => {});
        };
        if (signal?.aborted) onAbort();
        else signal?.addEventListener('abort', onAbort);
      },
      async pull(controller) {
        isPulling = true;
        try {
          const next = await chunks.next();
          if (stop.signal.aborted) return;
          if (!next.done) return controller.enqueue(next.value);
          release();
          controller.close();
        } catch (error) {
          release();
          throw error;
        } finally {
          isPulling = false;
        }
      },
      async cancel(reason) {
        const ended = end(reason);
        // Rows that are being waited for may never come, and a generator cannot end until they do.
        if (isPulling) ended.catch(() => {});
        else await ended;
      },
    },
    { highWaterMark: 0 },
  );
}

/** Gathers a stream in parts, which a browser may keep on disk, so that no one step copies the whole file. */
export async function streamToBlob(stream: ReadableStream<Bytes>, type: string): Promise<Blob> {
  const reader = stream.getReader();
  const parts: Blob[] = [];
  let chunks: Bytes[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    size += next.value.length;
    if (size < BLOB_PART_BYTES) continue;
    parts.push(new Blob(chunks));
    chunks = [];
    size = 0;
  }
  return new Blob([...parts, ...chunks], { type });
}
