import { formatHeader, type Column } from '@colonnade/columns';
import { totalName, type Total } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { ownEntry } from '@colonnade/formatters/internal';
import { BY_SIZE, type Figures, type Group, type Grouping, type PivotCell } from '../Query';
import { groupLabel } from './groupLabel';
import { translateGroups } from './groupMessages';

/** One column of figures in a pivot, on screen or in a file. */
export interface PivotColumn<Row> {
  /** That of its measure, in the columns for all the rows of a group. */
  id: string;
  /** From the top header down to its own. */
  titles: string[];
  /** The keys of its rows. It is empty for all the rows of a group. */
  path: unknown[];
  /** The column whose total it shows, or `undefined` for the number of rows. */
  measure: Column<Row> | undefined;
  /** `undefined` where a group has no such rows. For the last line, pass the reply's `pivot` as `cells`. */
  figureOf: (group: Figures & Pick<Group, 'cells'>) => Total | undefined;
}

const pathText = (path: unknown[]) => JSON.stringify(path);

/** The columns of a pivot: each of `measures` under each of a reply's `pivot`, and then over all of them. */
export function pivotColumns<Row>(
  pivotBy: readonly { column: Column<Row>; by: Grouping['by'] }[],
  pivot: readonly PivotCell[],
  measures: readonly Column<Row>[],
  ctx: ResolvedContext,
): PivotColumn<Row>[] {
  const byPath = new WeakMap<PivotCell[], Map<string, PivotCell>>();
  function cellAt(cells: PivotCell[] = [], text: string) {
    if (!byPath.has(cells)) byPath.set(cells, new Map(cells.map((cell) => [pathText(cell.path), cell])));
    return byPath.get(cells)!.get(text);
  }

  function titleOf(measure: Column<Row> | undefined): string {
    if (!measure) return totalName('count', ctx);
    const header = formatHeader(measure, ctx);
    const total = totalName(measure.total!, ctx);
    return measure.total === 'sum' ? header : translateGroups('pivotMeasure', ctx, { header, total });
  }

  return [...pivot, undefined].flatMap((cell) => {
    const path = cell?.path ?? [];
    const text = pathText(path);
    const labels = cell
      ? pivotBy.map(({ column, by }, at) =>
          groupLabel(column, by, { key: path[at], label: cell.labels?.[at] ?? undefined }, ctx),
        )
      : [translateGroups('pivotAll', ctx)];
    return (measures.length > 0 ? measures : [undefined]).map((measure): PivotColumn<Row> => ({
      id: (cell ? `\uE002${text}` : '') + (measure?.id ?? BY_SIZE),
      titles: measures.length > 1 ? [...labels, titleOf(measure)] : [titleOf(measure), ...labels],
      path,
      measure,
      figureOf(group) {
        const figures = cell ? cellAt(group.cells, text) : group;
        return figures && (measure ? ownEntry(figures.totals, measure.id) : [{ value: figures.count }]);
      },
    }));
  });
}
