// What a query means, worked out in the plainest way. Property tests hold the engine and each database to it.
import type { Column } from '@colonnade/columns';
import { isCounted, plainTotal, Totaller } from '@colonnade/columns/internal';
import type { Context } from '@colonnade/formatters';
import { resolveContext } from '@colonnade/formatters/internal';
import type { Grouper, GroupId } from '../groups/Grouper';
import { sortedIndexes } from '../plainAnswers';
import { planQuery, type GroupSort } from '../planQuery';
import { matchesPlan, withoutFiltersOn } from '../planRows';
import type { Group, PivotCell, Query, QueryResult } from '../Query';
import { compareSortKeys, sortKey } from '../rules/sortRule';
import { ValueCounter } from '../summaries/ValueCounter';

/** Gives what `queryRows` must. */
export function plainQuery<Row>(
  columns: readonly Column<Row>[],
  all: readonly Row[],
  query: Query = {},
  given?: Context,
): QueryResult<Row> {
  const ctx = resolveContext(given);
  const plan = planQuery(columns, query, ctx);
  const { offset, limit, levels, pivotBy, served } = plan;
  const matching = all.filter((row) => matchesPlan(plan, row, ctx));

  function totalOf(column: Column<Row>, rows: Row[]) {
    const totaller = new Totaller(column, ctx);
    for (const row of rows) totaller.add(row);
    return plainTotal(column, totaller.result(), ctx);
  }
  const totalsOf = (rows: Row[]) =>
    plan.totals && { totals: Object.fromEntries(plan.totals.map((column) => [column.id, totalOf(column, rows)])) };

  function countsOf(column: Column<Row>) {
    const counter = new ValueCounter(column, ctx);
    for (const row of all) if (matchesPlan(withoutFiltersOn(plan, column), row, ctx)) counter.add(row);
    return counter.hasTooMany ? [] : [[column.id, counter.result()] as const];
  }

  function figureOf(by: 'count' | Column<Row>, rows: Row[]) {
    if (by === 'count') return rows.length;
    const [part, ...others] = totalOf(by, rows);
    if (!part || others.length > 0) return null;
    if (isCounted(by.total)) return Number(part.value);
    return sortKey(by.type, by.type.compared?.(part.value, part.currency) ?? part.value, ctx);
  }

  function split(rows: Row[], grouper: Grouper<Row>, sort: GroupSort<Row>[]) {
    const byId = new Map<GroupId, Row[]>();
    for (const row of rows) {
      const id = grouper.idOf(row);
      if (!byId.get(id)?.push(row)) byId.set(id, [row]);
    }
    return [...byId]
      .map(([id, members]) => ({ id: String(id), members, ...grouper.headOf(members[0]!) }))
      .map((group) => ({
        ...group,
        keys: sort.map(({ by }) => (by === 'key' ? group.order : figureOf(by, group.members))),
      }))
      .sort(
        (a, b) =>
          sort.reduce(
            (order, { desc }, at) => order || compareSortKeys(a.keys[at]!, b.keys[at]!, desc, ctx.locale),
            0,
          ) || (a.id < b.id === sort.at(-1)!.desc ? 1 : -1),
      );
  }

  function cellsOf(rows: Row[], hasLabels: boolean, path: unknown[] = [], labels: (string | null)[] = []): PivotCell[] {
    const level = pivotBy[path.length];
    if (!level)
      return [{ path, ...(hasLabels && labels.some(Boolean) && { labels }), count: rows.length, ...totalsOf(rows) }];
    return split(rows, level.grouper, [{ by: 'key', desc: level.desc }]).flatMap(({ key, label, members }) =>
      cellsOf(members, hasLabels, [...path, key], [...labels, label ?? null]),
    );
  }

  const groups =
    levels[0] &&
    split(matching, levels[0].grouper, levels[0].sort).map(({ key, label, members }): Group => ({
      key,
      ...(label && { label }),
      count: members.length,
      ...totalsOf(members),
      ...(pivotBy.length > 0 && { cells: cellsOf(members, false) }),
    }));
  const order = groups ? [] : sortedIndexes(matching, [...matching.keys()], plan, ctx);
  return {
    rows: order.slice(offset, offset + limit).map((index) => matching[index]!),
    total: matching.length,
    ...totalsOf(matching),
    ...(groups && { groups: groups.slice(offset, offset + limit), groupCount: groups.length }),
    ...(pivotBy.length > 0 && { pivot: cellsOf(matching, true) }),
    ...(plan.counts && { counts: Object.fromEntries(plan.counts.flatMap(countsOf)) }),
    ...(served.length > 0 && { served }),
  };
}
