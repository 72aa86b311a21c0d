import type { RecordItem, RowModel } from './RowModel';

/** Puts new rows at the top of the page on show, whatever the query, so that none is ever out of reach. */
export function withAddedRows<Row>(rows: RowModel<Row>, added: RecordItem<Row>[]): RowModel<Row> {
  const { first, want, groupsAbove } = rows;
  const count = added.length;
  if (count === 0) return rows;
  const shifted = (index: number) => (index < first ? index : index + count);
  return {
    ...rows,
    length: Math.max(rows.length, first) + count,
    first,
    end: Math.max(first, Math.min(rows.end, rows.length)) + count,
    at: (index) => (index < first ? rows.at(index) : (added[index - first] ?? rows.at(index - count))),
    async *records(from, to, signal) {
      yield* rows.records(from, Math.min(to, first), signal);
      yield added.slice(Math.max(0, from - first), Math.max(0, to - first));
      yield* rows.records(Math.max(first, from - count), to - count, signal);
    },
    indexOf: (item) => shifted(rows.indexOf(item)),
    groupsAbove: groupsAbove && ((index) => groupsAbove(Math.max(first, index - count)).map(shifted)),
    want: want && ((from, to) => want(Math.max(0, from - count), Math.max(1, to - count))),
  };
}
