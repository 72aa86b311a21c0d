import type { Query, SourceReply, Total } from '@colonnade/query';
import type { Ask } from './RowResult';

/** The rows from one offset. It has fewer than `size` only at the end. */
export interface Block<Row> {
  rows: readonly Row[];
  size: number;
  next: string | undefined;
}

/** What a source has said about one search, filter and sort since the last refresh. */
export class FetchedRows<Row> {
  /** By offset. */
  readonly blocks = new Map<number, Block<Row>>();
  /** By column id. `undefined` where the source was asked and has none. */
  readonly totals = new Map<string, Total | undefined>();
  /** Whether the source has put off its `total` or `totals`. */
  isSummaryDeferred = false;
  /** At least this many rows match. */
  seen = 0;
  /** At most this many do. */
  end = Infinity;
  /** What the source cannot do with which columns. `undefined` until it has replied. */
  unserved: SourceReply<Row>['unserved'];
  private stated: number | undefined;
  private misses = 0;
  readonly criteria: Query;

  constructor(criteria: Query) {
    this.criteria = criteria;
  }

  /** A stated total may be an estimate, so the rows themselves have the last word. */
  get total(): number | undefined {
    if (this.stated !== undefined) return Math.min(this.end, Math.max(this.stated, this.seen));
    return this.seen >= this.end ? this.end : undefined;
  }

  /** The page to show for one that may lie past the end. */
  pageFor(offset: number, size: number): number {
    // With no total the last page cannot be found, only the one before an emptied page, or the first.
    if (offset >= this.end && this.misses > 1 && this.seen < this.end) return 0;
    const total = this.total ?? this.end;
    return offset < total ? offset : Math.floor(Math.max(0, total - 1) / size) * size;
  }

  /** The cursor for the rows from `offset`, when those just before are here. */
  cursorAt(offset: number): string | undefined {
    return [...this.blocks].find(([start, { rows }]) => start + rows.length === offset)?.[1].next;
  }

  /** Takes in a reply's `total` and `totals`. */
  learnSummary(asked: Query, { total, totals, partial, unserved }: SourceReply<Row>): void {
    this.unserved = unserved ?? this.unserved ?? {};
    if (total !== undefined && total !== this.stated) {
      if (this.stated !== undefined) this.forgetEnd(total);
      this.stated = total;
    }
    const isPutOff = !!(partial && asked.partial);
    for (const id of asked.totals ?? []) {
      const given = totals && Object.hasOwn(totals, id) ? totals[id] : undefined;
      if (given || !isPutOff) this.totals.set(id, given);
    }
    if (isPutOff || !asked.partial) this.isSummaryDeferred = isPutOff;
  }

  /** Whether a request with `limit: 0` would bring the total. */
  get owesTotal(): boolean {
    return this.isSummaryDeferred && this.total === undefined;
  }

  learnBlock(offset: number, block: Block<Row>, isLast: boolean): void {
    const reached = offset + block.rows.length;
    this.blocks.set(offset, block);
    this.seen = block.rows.length > 0 ? Math.max(this.seen, reached) : this.seen;
    if (isLast) [this.end, this.seen] = [Math.min(this.end, reached), Math.min(this.seen, reached)];
    if (block.rows.length === 0 && offset > 0 && offset < (this.stated ?? Infinity)) this.misses++;
  }

  /** Keeps the `most` blocks that are nearest to an offset. */
  keepNear(offset: number, most: number): void {
    const byDistance = [...this.blocks.keys()].toSorted((a, b) => Math.abs(a - offset) - Math.abs(b - offset));
    for (const start of byDistance.slice(most)) this.blocks.delete(start);
  }

  /** A result that later replies leave as it is. `known` rows were there before a refresh, and hold the scroll position. */
  snapshot(totalIds: readonly string[], known: number) {
    const { total, totals, seen, end } = this;
    const blocks = [...this.blocks];
    const given = [...totals].flatMap(([id, each]) => (each ? [[id, each] as const] : []));
    return {
      total: total ?? Math.min(end, Math.max(seen, known)),
      counting: total === undefined,
      busy: false,
      totals: totalIds.every((id) => totals.has(id)) ? Object.fromEntries(given) : undefined,
      rowAt(index: number) {
        const block = blocks.find(([offset, { rows }]) => index >= offset && index < offset + rows.length);
        return block?.[1].rows[index - block[0]];
      },
    };
  }

  /** Rows have come or gone since the end was seen. */
  private forgetEnd(total: number): void {
    [this.end, this.seen] = [Infinity, Math.min(this.seen, total)];
    for (const [start, { rows, size }] of this.blocks) if (rows.length < size) this.blocks.delete(start);
  }
}

interface BlockRequest {
  offset: number;
  size: number;
  totals: readonly string[] | undefined;
  signal: AbortSignal;
}

/** Fetches a page or a block into `fetched`. Where a server caps its replies, it asks on until the block is full. */
export async function fetchBlock<Row>(
  ask: Ask<Row>,
  fetched: FetchedRows<Row>,
  { offset, size, totals, signal }: BlockRequest,
): Promise<void> {
  const rows: Row[] = [];
  let after = fetched.cursorAt(offset);
  for (;;) {
    const part = { offset: offset + rows.length, limit: size - rows.length };
    const asked: Query = {
      ...fetched.criteria,
      ...part,
      after,
      totals: rows.length > 0 ? undefined : totals,
      partial: true,
    };
    const reply = await ask(asked, signal);
    signal.throwIfAborted();
    fetched.learnSummary(asked, reply);
    rows.push(...reply.rows);
    after = reply.next ?? undefined;

    const mayHaveMore = after || reply.partial || offset + rows.length < (reply.total ?? 0);
    const isLast = reply.rows.length === 0 || reply.next === null || (rows.length < size && !mayHaveMore);
    if (isLast || rows.length === size) return fetched.learnBlock(offset, { rows, size, next: after }, isLast);
  }
}
