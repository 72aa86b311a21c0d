import type { SourceReply } from '@colonnade/query';
import type { FetchedRows } from './FetchedRows';
import { NO_ROWS_YET, type Page, type RowView } from './RowView';

/** What a table has from its source at one moment. */
export interface Loaded<Row> {
  /** The request that was in force. */
  request: object | undefined;
  view: RowView<Row>;
  /** The page whose rows the view holds. */
  page: Page | undefined;
  /** The first rows that came, from which to infer columns. */
  sample: readonly Row[];
  unserved?: SourceReply<Row>['unserved'];
  error: Error | undefined;
}

export const NOTHING_LOADED: Loaded<never> = {
  request: undefined,
  view: NO_ROWS_YET,
  page: undefined,
  sample: [],
  error: undefined,
};

/** A view that later replies leave as it is. `known` rows were there before a refresh, and hold the scroll position. */
export function fetchedView<Row>(fetched: FetchedRows<Row>, totalIds: readonly string[], known: number) {
  const { total, totals, seen, end } = fetched;
  const blocks = [...fetched.blocks];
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
