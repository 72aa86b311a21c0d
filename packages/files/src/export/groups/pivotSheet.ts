import { columnsFor, formatHeader, type Column } from '@colonnade/columns';
import { isCounted } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';
import type { PivotCell } from '@colonnade/query';
import { groupLabel, pivotColumns, type PivotColumn } from '@colonnade/query/internal';
import { translateExport } from '../exportMessages';
import { figureLines, type FigureLine, type GroupWalk } from './Line';
import { keyLabeller, levelsOf, walkGroups, type Level } from './walkGroups';

interface Reading {
  /** Keys as the rows hold them, in place of their labels. */
  isRaw: boolean;
  ctx: ResolvedContext;
  signal: AbortSignal;
}

/** A pivot as columns over its lines: one for each level's key, then the figures. */
export async function pivotSheet<Row>(shown: readonly Column<Row>[], walk: GroupWalk<Row>, reading: Reading) {
  const { isRaw, ctx, signal } = reading;
  const [levels, pivotBy] = [levelsOf(walk.columns, walk.groupBy), levelsOf(walk.columns, walk.pivotBy)];
  const cells = await labelledCells(walk.root.cells ?? [], pivotBy, reading);
  const pivoted = pivotColumns(
    pivotBy,
    cells,
    shown.filter(({ total }) => total),
    ctx,
  );
  const figures = pivoted.map(figureColumn);
  // With no level, the last line still needs a cell for its name.
  const keys = (levels.length > 0 ? levels : [undefined]).map((level, at) =>
    columnsFor<FigureLine>().text(level ? `${level.column.id} (${level.by ?? at + 1})` : 'total', {
      header: level ? formatHeader(level.column, ctx) : ' ',
      accessor: ({ labels }) => labels[at],
    }),
  );

  const linesOf = (group: GroupWalk<Row>['root'], line: Omit<FigureLine, 'figures'>) =>
    figureLines(
      { ...line, labels: keys.map((_, at) => line.labels[at] ?? '') },
      figures,
      pivoted.map(({ figureOf }) => figureOf(group)),
    );
  const top = { depth: 0, isHidden: false, isCollapsed: false };
  const lastLines = linesOf(walk.root, { ...top, labels: [translateExport('exportTotalLabel', ctx)], role: 'total' });

  async function* lines(): AsyncGenerator<FigureLine[], void> {
    for await (const visit of walkGroups(walk, { entersClosed: false, needsLabels: !isRaw, ctx, signal })) {
      const { groups, depth, isInnermost } = visit;
      // A blank key keeps its name, since an empty cell says that the line is a subtotal.
      const labels = groups.map((group, at) =>
        isRaw && group.key !== null
          ? displayText(group.key)
          : groupLabel(levels[at]!.column, levels[at]!.by, group, ctx),
      );
      yield linesOf(groups.at(-1)!, { ...top, depth, labels, role: isInnermost ? undefined : 'group' });
    }
    yield lastLines;
  }
  const columns: Column<FigureLine>[] = [...keys, ...figures];
  return { columns, lines: lines(), lastLines };
}

async function labelledCells<Row>(cells: PivotCell[], pivotBy: Level<Row>[], { isRaw, ctx, signal }: Reading) {
  if (isRaw) return cells;
  const levels = await Promise.all(
    pivotBy.map(({ column }, at) =>
      keyLabeller(
        column,
        ctx,
        signal,
      )(cells.map(({ path, labels }) => ({ key: path[at], label: labels?.[at] ?? undefined }))),
    ),
  );
  return cells.map((cell, at) => ({ ...cell, labels: levels.map((keys) => keys[at]!.label ?? null) }));
}

function figureColumn<Row>({ titles, measure }: PivotColumn<Row>, at: number): Column<FigureLine> {
  // A CSV file falls back on the id where two headers are the same.
  const id = `${titles.join(' / ')} (${at + 1})`;
  const own = {
    id,
    header: titles.at(-1),
    groupPath: titles.slice(0, -1),
    nullText: undefined,
    get: ({ figures }: FigureLine) => figures[at]?.value,
  };
  if (!measure || isCounted(measure.total)) return { ...own, type: columnsFor().number('count').type, total: 'count' };
  const { type, format, total, align } = measure;
  const unit = type.unit && (({ figures }: FigureLine) => figures[at]?.currency);
  return { ...own, type: { ...type, unit }, format, total, align };
}
