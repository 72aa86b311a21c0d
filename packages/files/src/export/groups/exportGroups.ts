import { columnsFor, formatHeader, type Column } from '@colonnade/columns';
import { groupTitles, isUsedIn } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { fillMessage, ownEntry, resolveContext } from '@colonnade/formatters/internal';
import type { Figures } from '@colonnade/query';
import { groupLabel } from '@colonnade/query/internal';
import { byteStream, streamToBlob, type Bytes } from '../byteStream';
import { CSV_TYPE, streamCsv } from '../csv/exportCsv';
import { exportedColumns } from '../exportedColumns';
import { translateExport } from '../exportMessages';
import type { CsvOptions, XlsxOptions } from '../ExportOptions';
import { inBatches } from '../inBatches';
import { pacedBatches } from '../pacedBatches';
import { withLabels } from '../withLabels';
import { XLSX_TYPE } from '../xlsx/exportXlsx';
import { checkColumnCount, workbookBytes } from '../xlsx/workbookBytes';
import { figureLines, type FigureLine, type GroupWalk, type Line, type TreeLine } from './Line';
import { OutlineRows, type Outline } from './OutlineRows';
import { pivotSheet } from './pivotSheet';
import { levelsOf, walkGroups } from './walkGroups';

type Format = 'csv' | 'xlsx';
type Options = Omit<CsvOptions & XlsxOptions, 'include' | 'exclude' | 'template'>;
/** The options of an export that has begun. */
type Run = Options & { signal: AbortSignal };
type Batches<Item> = AsyncIterable<readonly Item[]>;

const TYPES = { csv: CSV_TYPE, xlsx: XLSX_TYPE };
const LINES_AT_ONCE = 1000;

/** Writes what a grouped or pivoted screen shows. The columns have the totals that the screen has. */
export async function exportGroups<Row>(
  format: Format,
  shown: readonly Column<Row>[],
  walk: GroupWalk<Row>,
  options: Options = {},
): Promise<Blob> {
  return streamToBlob(streamGroups(format, shown, walk, options), TYPES[format]);
}

/** {@link exportGroups} as a stream. */
export function streamGroups<Row>(
  format: Format,
  shown: readonly Column<Row>[],
  walk: GroupWalk<Row>,
  options: Options,
): ReadableStream<Bytes> {
  const ctx = resolveContext(options);
  const isPivot = walk.pivotBy.length > 0;
  const grouped = levelsOf(walk.columns, [...walk.groupBy, ...walk.pivotBy]).map(({ column }) => column);
  // The names of its groups are its values.
  const omitted = (isPivot || format === 'xlsx') && grouped.find((column) => !isUsedIn(column, 'export'));
  if (omitted) throw new Error(translateExport('exportGroupOmitted', ctx, { column: formatHeader(omitted, ctx) }));

  return byteStream((signal) => {
    const run = { ...options, signal };
    if (isPivot)
      return pivotBytes(
        format,
        shown.filter((column) => isUsedIn(column, 'export')),
        walk,
        run,
        ctx,
      );
    if (format === 'xlsx') return groupsWorkbook(leaving(shown, ctx), walk, run, ctx);
    const lacking = [...new Set(grouped)].filter(({ id }) => !shown.some((column) => column.id === id));
    return csvBytes(leaving([...lacking, ...shown], ctx), recordsOf(walk, ctx, signal), run);
  }, options.signal);
}

/** Writes a tree's rows, which come depth first. A CSV file has no way to show their depth. */
export async function exportTree<Row>(
  format: Format,
  shown: readonly Column<Row>[],
  lines: Batches<TreeLine<Row>>,
  options: Options = {},
): Promise<Blob> {
  const columns = leaving(shown, resolveContext(options));
  async function* rows() {
    for await (const batch of lines) yield batch.map(({ row }) => row);
  }
  const stream = byteStream(
    (signal) =>
      format === 'csv'
        ? csvBytes(columns, rows(), { ...options, signal })
        : outlineBytes(columns, lines, { kind: 'tree', depth: Infinity, lastLines: [] }, { ...options, signal }),
    options.signal,
  );
  return streamToBlob(stream, TYPES[format]);
}

/** A column that is shown leaves even if it was `hidden` at first. */
const leaving = <Row>(shown: readonly Column<Row>[], ctx: ResolvedContext) =>
  exportedColumns<Row>(
    shown.map((column) => ({ ...column, hidden: false })),
    ctx,
  );

async function* recordsOf<Row>(walk: GroupWalk<Row>, ctx: ResolvedContext, signal: AbortSignal) {
  for await (const { path, isInnermost } of walkGroups(walk, { entersClosed: true, needsLabels: false, ctx, signal })) {
    if (isInnermost) yield* walk.records(path);
  }
}

function groupsWorkbook<Row>(shown: Column<Row>[], walk: GroupWalk<Row>, run: Run, ctx: ResolvedContext) {
  const levels = levelsOf(walk.columns, walk.groupBy);
  const header = [...new Set(levels.map(({ column }) => formatHeader(column, ctx)))].join(' / ');
  // Where the grouped column is shown too, the two headers must differ, or both would give way to their ids.
  const names = columnsFor<Row>().text('$group', { header: `[${header}]`, accessor: () => null });
  const linesOf = ({ count, totals }: Figures, label: string, line: Omit<FigureLine, 'labels' | 'figures'>) =>
    figureLines(
      { ...line, labels: [fillMessage('{label} ({count})', { label, count }, ctx)] },
      shown,
      shown.map(({ id, total }) => total && ownEntry(totals, id)),
    );
  const last = { depth: 0, isHidden: false, isCollapsed: false, role: 'total' } as const;
  const lastLines = run.totals ? linesOf(walk.root, translateExport('exportTotalLabel', ctx), last) : [];

  async function* lines(): AsyncGenerator<Line<Row>[], void> {
    for await (const visit of walkGroups(walk, { entersClosed: true, needsLabels: true, ctx, signal: run.signal })) {
      const { depth, isHidden, isCollapsed } = visit;
      const [group, { column, by }] = [visit.groups.at(-1)!, levels[depth]!];
      yield linesOf(group, groupLabel(column, by, group, ctx), { depth, isHidden, isCollapsed, role: 'group' });
      if (!visit.isInnermost) continue;
      const place = { depth: depth + 1, isHidden: isHidden || isCollapsed, isCollapsed: false };
      for await (const rows of evenly(walk.records(visit.path))) yield rows.map((row) => ({ row, ...place }));
    }
    yield lastLines;
  }
  const outline = { kind: 'groups', depth: levels.length, lastLines } as const;
  return outlineBytes([names, ...shown], lines(), outline, { ...run, totals: false });
}

async function* pivotBytes<Row>(
  format: Format,
  shown: readonly Column<Row>[],
  walk: GroupWalk<Row>,
  run: Run,
  ctx: ResolvedContext,
): AsyncGenerator<Bytes, void> {
  const isRaw = format === 'csv' && run.values === 'raw';
  const { columns, lines, lastLines } = await pivotSheet(shown, walk, { isRaw, ctx, signal: run.signal });
  if (format === 'xlsx') {
    const depth = Math.max(0, walk.groupBy.length - 1);
    return yield* outlineBytes(columns, lines, { kind: 'pivot', depth, lastLines }, { ...run, totals: false });
  }
  const titled = columns.map((column) => {
    const header = [...groupTitles(column, ctx), formatHeader(column, ctx)].join(' / ');
    return { ...column, header, groupPath: undefined };
  });
  yield* csvBytes(titled, lines, run);
}

async function* csvBytes<Row>(columns: Column<Row>[], rows: Batches<Row>, run: Run): AsyncGenerator<Bytes, void> {
  // Aborting the signal ends the stream, so it needs no cancelling.
  const reader = streamCsv(columns, inBatches(evenly(rows)), run).getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
}

async function* outlineBytes<Row>(
  columns: Column<Row>[],
  lines: Batches<Line<Row>>,
  outline: Outline,
  run: Run,
): AsyncGenerator<Bytes, void> {
  const { signal, onProgress } = run;
  checkColumnCount(columns.length, run);
  const labelled = withLabels(columns, resolveContext(run));
  const rowsIn = (some: readonly Line<Row>[]) => some.flatMap((line) => ('row' in line ? [line.row] : []));
  let records = 0;
  async function* lookedUp() {
    for await (const some of evenly(lines)) {
      const rows = rowsIn(some);
      await labelled.lookUp(rows, signal);
      yield some;
      records += rows.length;
    }
  }
  // Progress is measured against the number of records, which the groups' lines would overshoot.
  const report = (done: number) => onProgress?.(outline.kind === 'groups' ? records : done);
  const batches = pacedBatches(inBatches(lookedUp()), columns.length, { signal, onProgress: report });
  try {
    yield* workbookBytes(labelled.columns, batches, run, (tools) => new OutlineRows(tools, outline));
  } finally {
    await batches.return(undefined);
  }
  if (outline.kind === 'groups') onProgress?.(records);
}

/** Batches of one size, so that small groups share a look-up of labels and a large one is not handled in one step. */
async function* evenly<Item>(batches: Batches<Item>): AsyncGenerator<Item[], void> {
  let held: Item[] = [];
  for await (const batch of batches) {
    for (const item of batch) {
      if (held.push(item) < LINES_AT_ONCE) continue;
      yield held;
      held = [];
    }
  }
  if (held.length > 0) yield held;
}
