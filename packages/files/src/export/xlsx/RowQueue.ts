/** Batches of rows, taken in other sizes than they come in. */
export class RowQueue<Row> {
  private readonly source: AsyncIterator<readonly Row[]>;
  private readonly waiting: (readonly Row[])[] = [];

  constructor(batches: AsyncIterable<readonly Row[]>) {
    this.source = batches[Symbol.asyncIterator]();
  }

  /** The next rows, up to `count`, which stay in the queue. */
  async peek(count: number): Promise<Row[]> {
    let size = this.waiting.reduce((sum, batch) => sum + batch.length, 0);
    while (size < count) {
      const next = await this.source.next();
      if (next.done) break;
      this.waiting.push(next.value);
      size += next.value.length;
    }
    return this.waiting.flat().slice(0, count);
  }

  /** At most `count` rows, and none only at the end. */
  async take(count: number): Promise<readonly Row[]> {
    if (this.waiting.length === 0) await this.peek(1);
    const batch = this.waiting.shift() ?? [];
    if (batch.length <= count) return batch;
    this.waiting.unshift(batch.slice(count));
    return batch.slice(0, count);
  }
}
