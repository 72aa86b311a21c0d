import type { Bytes } from '../byteStream';

const GZIP_HEADER = 10;
const GZIP_TRAILER = 8;
const MOST_BYTES_PER_UNIT = 3;

/**
 * Makes the function that turns text into chunks for `deflate`. A new buffer for each has a browser collect its whole
 * heap again and again, so two take turns: one is filled while the other is written. That needs a stream that is done with
 * a chunk once it is written, as the standard says. Those of server runtimes and polyfills may not be.
 */
export function chunkEncoder(): (text: string) => Bytes {
  const encoder = new TextEncoder();
  const { process, CompressionStream } = globalThis as { process?: { versions?: object }; CompressionStream?: unknown };
  if (process?.versions || !String(CompressionStream).includes('[native code]')) return (text) => encoder.encode(text);
  let [free, busy] = [new Uint8Array(), new Uint8Array()];
  return (text) => {
    const needed = text.length * MOST_BYTES_PER_UNIT;
    [free, busy] = [busy, free.length < needed ? new Uint8Array(2 * needed) : free];
    return busy.subarray(0, encoder.encodeInto(text, busy).written);
  };
}

/**
 * Deflates chunks, and returns their CRC-32. It asks for gzip and takes off the wrapping, because a gzip trailer
 * holds the very checksum that a zip needs, worked out natively.
 */
export async function* deflate(chunks: AsyncIterable<Bytes>): AsyncGenerator<Bytes, number> {
  let held = new Uint8Array(0);
  let toSkip = GZIP_HEADER;
  for await (const chunk of typeof CompressionStream === 'function' ? nativeGzip(chunks) : scriptGzip(chunks)) {
    const skipped = Math.min(toSkip, chunk.length);
    toSkip -= skipped;
    const joined = new Uint8Array(held.length + chunk.length - skipped);
    joined.set(held);
    joined.set(chunk.subarray(skipped), held.length);
    held = joined.slice(-GZIP_TRAILER);
    if (joined.length > GZIP_TRAILER) yield joined.subarray(0, -GZIP_TRAILER);
  }
  return new DataView(held.buffer).getUint32(0, true);
}

// Fed by hand: Node's pipeThrough queues thousands of chunks before it pushes back.
async function* nativeGzip(chunks: AsyncIterable<Bytes>): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new CompressionStream('gzip');
  const writer = writable.getWriter();
  const reader = readable.getReader();
  const ready: Uint8Array[] = [];
  const drained = (async () => {
    for (let next = await reader.read(); !next.done; next = await reader.read()) ready.push(next.value);
  })();
  // A failure is met where these are awaited; until then, or after a cancel, it must not count as unhandled.
  drained.catch(ignore);
  let written = Promise.resolve();
  try {
    for await (const chunk of chunks) {
      // One write stays under way, so that Node compresses on another thread while the next chunk is made.
      await written;
      written = writer.write(chunk);
      written.catch(ignore);
      yield* ready.splice(0);
    }
    await written;
  } finally {
    await writer.close().catch(ignore);
  }
  await drained;
  yield* ready;
}

async function* scriptGzip(chunks: AsyncIterable<Bytes>): AsyncGenerator<Uint8Array> {
  const { Gzip } = await import('fflate');
  const ready: Uint8Array[] = [];
  const gzip = new Gzip({ level: 1, mtime: 0 }, (chunk) => ready.push(chunk));
  for await (const chunk of chunks) {
    gzip.push(chunk);
    yield* ready.splice(0);
  }
  gzip.push(new Uint8Array(0), true);
  yield* ready;
}

function ignore(): void {}
