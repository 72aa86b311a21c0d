import { nextTask } from '@colonnade/query/internal';
import type { ExportOptions, ExportRows } from './ExportOptions';
import { batchesOf } from './inBatches';

const TASK_MS = 8;
// Their text is then small enough to be collected young, without a pause for the whole heap.
const MOST_CELLS = 1000;

/**
 * The rows in slices that each take a moment to write, with other tasks let in between, progress reported and
 * the signal obeyed. The work that the caller does on a slice is what sizes the next.
 */
export async function* pacedBatches<Row>(
  rows: ExportRows<Row>,
  columnCount: number,
  { signal, onProgress }: Pick<ExportOptions, 'signal' | 'onProgress'>,
): AsyncGenerator<readonly Row[]> {
  signal?.throwIfAborted();
  const most = Math.ceil(MOST_CELLS / columnCount);
  let size = Math.min(most, 16);
  let done = 0;
  let reported = -1;
  let taskStart = performance.now();
  for await (const batch of batchesOf(rows, signal)) {
    signal?.throwIfAborted();
    for (let at = 0; at < batch.length;) {
      const slice = batch.slice(at, at + size);
      const start = performance.now();
      yield slice;
      const now = performance.now();
      size = now - start > TASK_MS ? Math.ceil(size / 2) : Math.min(most, size * 2);
      at += slice.length;
      done += slice.length;
      if (now - taskStart > TASK_MS) {
        onProgress?.((reported = done));
        await new Promise<void>(nextTask);
        taskStart = performance.now();
      }
      signal?.throwIfAborted();
    }
  }
  if (done !== reported) onProgress?.(done);
  signal?.throwIfAborted();
}
