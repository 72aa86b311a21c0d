import { formatHeader, type Column } from '@colonnade/columns';
import { isUsedIn } from '@colonnade/columns/internal';
import { streamGroups, translateExport, type GroupWalk } from '@colonnade/files/internal';
import type { Group, Query, SourceOptions } from '@colonnade/query';
import { conditionsOf, criteriaOf, recordsOf } from '@colonnade/query/internal';
import { BATCH_ROWS, batchesOf } from './batchesOf';
import type { HandlerSource } from './HandlerOptions';
import { Refusal } from './Refusal';

/** Over all levels. Each group costs the source a query. */
const MOST_GROUPS = 10_000;
// Each brings a cell for every column.
const PIVOT_BATCH_GROUPS = 100;

export const isGrouped = ({ groupBy = [], inGroup = [], pivotBy = [] }: Query) =>
  groupBy.length > inGroup.length || pivotBy.length > 0;

interface GroupedFile<Row> {
  format: 'csv' | 'xlsx';
  query: Query;
  /** The columns that leave, with the query's totals. */
  shown: readonly Column<Row>[];
  labelled: (columns: readonly Column<Row>[]) => readonly Column<Row>[];
  values: 'shown' | 'raw';
  options: SourceOptions;
}

/** The bytes of a file with every group open. The first chunk is empty, and comes once nothing is left to refuse. */
export async function* groupedExport<Row>(
  source: HandlerSource<Row>,
  { format, query, shown, labelled, values, options }: GroupedFile<Row>,
): AsyncGenerator<Uint8Array, void> {
  const { groupBy: allLevels = [], inGroup: above = [], pivotBy = [] } = query;
  const groupBy = allLevels.slice(above.length);
  const grouped = source.columns.filter(({ id }) => [...groupBy, ...pivotBy].some((level) => level.id === id));
  const hasFigures = format === 'xlsx' || pivotBy.length > 0;
  const omitted = hasFigures && grouped.find((column) => !isUsedIn(column, 'export'));
  if (omitted) {
    throw new Refusal(400, translateExport('exportGroupOmitted', options, { column: formatHeader(omitted, options) }));
  }
  const totals = hasFigures ? shown.filter(({ total }) => total).map(({ id }) => id) : [];
  const asked = { ...criteriaOf(query), ...(totals.length > 0 && { totals }) };
  const within = (base: Query, keys: unknown[]) => ({ ...base, inGroup: [...above, ...keys] });

  function groupCounter() {
    let count = 0;
    return (more: number) => {
      if ((count += more) <= MOST_GROUPS) return;
      throw new Refusal(413, translateExport('exportTooManyGroups', options, { limit: MOST_GROUPS }));
    };
  }

  async function* groupsOf(level: Query, tally: (more: number) => void): AsyncGenerator<Group[], void> {
    const limit = level.pivotBy ? PIVOT_BATCH_GROUPS : BATCH_ROWS;
    for (let offset = 0; ;) {
      const { groups = [], groupCount } = await source({ ...level, offset, limit }, options);
      tally(groupCount === undefined ? groups.length : offset === 0 ? groupCount : 0);
      // A short reply is no proof of the end, since a source may cap its pages.
      if (groups.length === 0) return;
      yield groups;
      if ((offset += groups.length) >= (groupCount ?? Infinity)) return;
    }
  }

  const bare = { ...conditionsOf(query), groupBy: allLevels };
  const counted = groupCounter();
  async function countBelow(keys: unknown[]): Promise<void> {
    if (keys.length === groupBy.length - 1) {
      return counted((await source({ ...within(bare, keys), limit: 0 }, options)).groupCount ?? 0);
    }
    for await (const groups of groupsOf(within(bare, keys), counted)) {
      for (const { key } of groups) await countBelow([...keys, key]);
    }
  }
  if (groupBy.length > 0) await countBelow([]);

  const root = await source({ ...asked, limit: 0 }, options);
  // Counted again, since a source need not say how many groups it has, and its rows may change.
  const written = groupCounter();
  const walk: GroupWalk<Row> = {
    groupBy,
    pivotBy,
    columns: labelled(grouped.filter((column) => isUsedIn(column, 'export'))).concat(
      grouped.filter((column) => !isUsedIn(column, 'export')),
    ),
    root: { count: root.total ?? 0, totals: root.totals, cells: root.pivot },
    groups: (keys) => groupsOf(within(asked, keys), written),
    records: (keys) => batchesOf(source, recordsOf(within(query, keys)), options),
    isOpen: () => true,
  };
  const reader = streamGroups(format, labelled(shown), walk, { ...options, values, totals: true }).getReader();
  try {
    yield new Uint8Array();
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // A stream that has failed has thrown its error already.
    await reader.cancel().catch(() => {});
  }
}
