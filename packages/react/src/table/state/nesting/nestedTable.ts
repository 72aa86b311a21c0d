import { columnsFor, type Column } from '@colonnade/columns';
import { sameData } from '@colonnade/columns/internal';
import type { Total } from '@colonnade/query';
import { pivotColumns, type PivotColumn } from '@colonnade/query/internal';
import { translatorFor } from '../../../ui';
import type { RowModel } from '../rows/RowModel';
import type { RowSummary } from '../rows/RowResult';
import type { Lines } from './NestLoader';

/** The row model of some lines. */
export function nestedRows<Row>(
  { outline, nest, page, question }: Lines<Row>,
  want: RowModel<Row>['want'],
): RowModel<Row> {
  const { length } = outline;
  return {
    length,
    first: page?.offset ?? 0,
    end: page ? Math.min(length, page.offset + page.size) : length,
    at: (index) => outline.at(index),
    async *records(from, to, signal) {
      for await (const items of outline.records(from, to, question.idOf, signal)) {
        if (!items) throw new Error(translatorFor(question.ctx)('cellsNotLoaded'));
        if (items.length > 0) yield items;
      }
    },
    indexOf: ({ offset = 0 }) => offset,
    want,
    isNested: true,
    groupsAbove: question.tree ? undefined : (index) => outline.above(index),
    isAncestorOnly: nest.isAncestorOnly,
  };
}

/** A pivot's figures as columns of a grid. */
export interface Pivot<Row> {
  columns: Column<Row>[];
  /** By the id of each of those. */
  figures: ReadonlyMap<string, PivotColumn<Row>>;
  /** What it was made from. */
  basis: unknown;
}

/** The pivot of some lines, if they are one. `last` is kept while its columns stay the same. */
export function pivotOf<Row>({ nest, question }: Lines<Row>, last: Pivot<Row> | undefined): Pivot<Row> | undefined {
  const { criteria, columns, totals, ctx } = question;
  const { pivot = [] } = nest;
  if (!criteria.pivotBy) return undefined;
  const columnOf = (id: string) => columns.find((column) => column.id === id)!;
  const pivotBy = criteria.pivotBy.map(({ id, by }) => ({ column: columnOf(id), by }));
  const list = pivotColumns(pivotBy, pivot, totals.map(columnOf), ctx);
  const basis = [list.map(({ id, titles, measure }) => [id, titles, measure?.total]), !criteria.groupBy];
  if (last && sameData(last.basis, basis)) return last;

  const counter = columnsFor<Record<string, number>>().number('count', { total: 'count' });
  const shown = list.map(({ id, titles, path, measure }): Column<Row> => {
    const { type, format, total, enum: members } = measure ?? counter;
    return {
      id,
      type,
      format,
      total,
      enum: members,
      align: 'end',
      header: titles.at(-1),
      groupPath: titles.slice(0, -1),
      // Groups are sorted by their totals, and not by a part of them.
      sortable: path.length === 0 && !!criteria.groupBy,
      omit: ['filter', 'search'],
      readOnly: true,
      get: () => null,
    };
  });
  return { columns: shown, figures: new Map(list.map((figure) => [figure.id, figure])), basis };
}

export function summaryOf<Row>(
  { nest, outline, question }: Lines<Row>,
  pivot: Pivot<Row> | undefined,
  busy: boolean,
): RowSummary {
  const { total, totals = {} } = nest;
  const { criteria } = question;
  const all = { count: total, totals, cells: nest.pivot };
  // With no groups, the one line holds the totals.
  const figures = criteria.groupBy ? [...(pivot?.figures ?? [])] : [];
  const lastLine = figures.map(([id, { figureOf }]): [string, Total] => [id, figureOf(all) ?? []]);
  return {
    total,
    lines: outline.length,
    counting: false,
    busy,
    criteria,
    totals: pivot ? Object.fromEntries(lastLine) : totals,
  };
}
