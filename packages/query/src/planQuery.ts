import type { Column } from '@colonnade/columns';
import { columnsById, findColumn } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { partsToServe } from './criteria';
import { Grouper } from './groups/Grouper';
import { canGroup } from './groups/groupings';
import { planRows, withTotalKinds, type RowsPlan } from './planRows';
import { BY_SIZE, PERIODS, type Condition, type Grouping, type Query, type ServedPart } from './Query';

/** One thing that a level's groups are sorted by. A total in several currencies counts as blank. */
export interface GroupSort<Row> {
  by: 'key' | 'count' | Column<Row>;
  desc: boolean;
}

export interface PlannedLevel<Row> {
  grouper: Grouper<Row>;
  /** It ends with the key, and keys that the locale holds equal go by their code units. */
  sort: GroupSort<Row>[];
}

/** A query checked against its columns. Whatever runs it, in memory or in a database, starts from this. */
export interface QueryPlan<Row> extends RowsPlan<Row> {
  where: Condition | undefined;
  /** The groups that the rows must be in. */
  inGroup: { grouper: Grouper<Row>; key: unknown }[];
  /** The levels below those. A reply holds the first, or rows if there is none. */
  levels: PlannedLevel<Row>[];
  /** Columns are sorted only by their keys. */
  pivotBy: { grouper: Grouper<Row>; desc: boolean }[];
  served: ServedPart[];
}

function planGroupings<Row>(
  byId: ReadonlyMap<string, Column<Row>>,
  groupings: readonly Grouping[] = [],
  field: string,
  ctx: ResolvedContext,
): Grouper<Row>[] {
  return groupings.map(({ id, by }) => {
    const column = findColumn(byId, id, `${field} names`);
    if (canGroup(column, by)) return new Grouper(column, by, ctx);
    throw new Error(
      canGroup(column)
        ? `Colonnade: "${id}" cannot be grouped by ${by}. A number takes a width over 0, and a date one of: ${PERIODS.join(', ')}.`
        : `Colonnade: "${id}" cannot be grouped, since its values are lists and a row would be in several groups.`,
    );
  });
}

export function planQuery<Row>(columns: readonly Column<Row>[], query: Query, ctx: ResolvedContext): QueryPlan<Row> {
  const { inGroup: keys = [], sort = [], where } = query;
  const plan = planRows(columns, { ...query, inGroup: undefined }, ctx);
  const byId = columnsById(columns);
  const totalled = columnsById(withTotalKinds(columns, query.totalKinds));
  const groupers = planGroupings(byId, query.groupBy, 'groupBy', ctx);
  const pivoters = planGroupings(byId, query.pivotBy, 'pivotBy', ctx);
  if (keys.length > groupers.length) {
    throw new Error(`Colonnade: inGroup has ${keys.length} keys, but groupBy has only ${groupers.length} levels.`);
  }

  function sortOf({ column }: Grouper<Row>): GroupSort<Row>[] {
    const entries = sort.flatMap(({ id, desc = false }): GroupSort<Row> | [] => {
      const sorted = totalled.get(id);
      if (!sorted) return id === BY_SIZE ? { by: 'count', desc } : [];
      if (id === column.id) return { by: 'key', desc };
      const isGrouped = [...groupers, ...pivoters].some((each) => each.column.id === id);
      return sorted.total && !isGrouped ? { by: sorted, desc } : [];
    });
    const byKey = entries.findIndex(({ by }) => by === 'key');
    return byKey < 0 ? [...entries, { by: 'key', desc: false }] : entries.slice(0, byKey + 1);
  }

  const inGroup = keys.map((key, depth) => ({ grouper: groupers[depth]!, key }));
  const tests = inGroup.map(({ grouper, key }) => {
    const id = grouper.idOfKey(key);
    return { said: [grouper.by, id], columns: [grouper.column], passes: (row: Row) => grouper.idOf(row) === id };
  });
  return {
    ...plan,
    tests: [...tests, ...plan.tests],
    where,
    inGroup,
    levels: groupers.slice(keys.length).map((grouper) => ({ grouper, sort: sortOf(grouper) })),
    pivotBy: pivoters.map((grouper) => ({ grouper, desc: !!sort.find(({ id }) => id === grouper.column.id)?.desc })),
    served: partsToServe(query),
  };
}
