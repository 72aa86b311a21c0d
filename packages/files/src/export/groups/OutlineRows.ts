import { formatHeader } from '@colonnade/columns';
import { formatTotal, groupTitles, nestGroups, type ColumnGroup } from '@colonnade/columns/internal';
import { columnTextCell } from '../xlsx/cellEncoder';
import { columnWidth, lengthOf, WIDEST } from '../xlsx/columnWidth';
import { RecordRows, type SheetTools } from '../xlsx/RecordRows';
import type { SheetColumn } from '../xlsx/SheetColumn';
import type { SheetContent } from '../xlsx/SheetWriter';
import type { FigureLine, Line, Place } from './Line';

const MOST_LEVELS = 7;
const MOST_INDENT = 250;
const INDENT_WIDTH = 2;

export interface Outline {
  kind: 'groups' | 'pivot' | 'tree';
  /** The greatest depth that a line may have. */
  depth: number;
  /** The totals that come last. They are known from the start, and are the widest figures. */
  lastLines: readonly FigureLine[];
}

/** The rows of groups, of a pivot or of a tree, with outline levels. */
export class OutlineRows<Row> implements SheetContent<Line<Row>> {
  readonly headerRows: readonly string[];
  readonly merges: readonly string[];
  readonly outlineLevels: number;
  private readonly tools: SheetTools<Row>;
  private readonly outline: Outline;
  private readonly records: RecordRows<Row>;
  private previous: Place | undefined;

  constructor(tools: SheetTools<Row>, outline: Outline) {
    this.tools = tools;
    this.outline = outline;
    this.records = new RecordRows(tools);
    this.outlineLevels = Math.min(outline.depth, MOST_LEVELS);
    const nested = outline.kind === 'pivot' && tools.headers ? nestedHeaders(tools) : undefined;
    this.headerRows = nested?.rows ?? this.records.headerRows;
    this.merges = nested?.merges ?? [];
  }

  widths(sample: readonly Line<Row>[]): number[] {
    const { columns, headers, ctx } = this.tools;
    const { kind, lastLines } = this.outline;
    const rows = sample.flatMap((line) => ('row' in line ? [line.row] : []));
    const lines = [...sample.filter((line) => 'labels' in line), ...lastLines];
    const depth = kind === 'pivot' ? 0 : Math.max(0, ...sample.map((line) => line.depth));
    return columns.map(({ column }, at) => {
      const texts = lines.flatMap(({ labels, figures }) => {
        const figure = figures[at - labels.length];
        return labels[at] ?? (figure ? formatTotal(column, [figure], ctx) : []);
      });
      const header = kind === 'pivot' ? formatHeader(column, ctx) : (headers?.[at] ?? '');
      const width = columnWidth(column, header, rows, ctx);
      const wanted = Math.max(width, ...texts.map((text) => lengthOf(text) + 3)) + (at ? 0 : depth * INDENT_WIDTH);
      return Math.max(width, Math.min(wanted, WIDEST));
    });
  }

  rowXml(item: Line<Row>, line: string): string {
    const { depth, isHidden, isCollapsed } = item;
    const indent = this.outline.kind === 'pivot' ? 0 : Math.min(depth, MOST_INDENT);
    // LibreOffice takes `collapsed` to be about the rows above, and would hide them. Hidden rows alone close a group too.
    const followsOpen = this.previous && this.previous.depth > depth && !this.previous.isHidden;
    this.previous = item;
    const attributes =
      (isHidden ? ' hidden="1"' : '') +
      (depth > 0 ? ` outlineLevel="${Math.min(depth, MOST_LEVELS)}"` : '') +
      (isCollapsed && !followsOpen && depth < this.outlineLevels ? ' collapsed="1"' : '');
    const cells = 'row' in item ? this.records.cells(item.row, line, indent) : this.figureCells(item, line, indent);
    return `<row r="${line}"${attributes}>${cells}</row>`;
  }

  /** Only a tree's are formulas. Over groups one would add the subtotals too, which are written before their rows. */
  totalRows(start: number, lines: [first: number, last: number] | undefined): string[] {
    return this.outline.kind === 'tree' ? this.records.totalRows(start, lines, true) : [];
  }

  private figureCells({ labels, figures, role }: FigureLine, line: string, indent: number): string {
    const { columns, styles, ctx } = this.tools;
    const style = styles.index('@', { role, align: 'start', indent });
    const cells = columns.map((it, at) => {
      if (labels[at]) return columnTextCell(it.column, labels[at], it.letters + line, style, ctx);
      const figure = figures[at - labels.length];
      return figure ? it.figureCell(figure, line, role) : '';
    });
    return cells.join('');
  }
}

/** A row for each level of titles. A title is merged over its columns, and a header down to the last row. */
function nestedHeaders<Row>({ columns, styles, ctx }: SheetTools<Row>) {
  const titlesOf = ({ column }: SheetColumn<Row>) => groupTitles(column, ctx);
  const height = 1 + Math.max(...columns.map((column) => titlesOf(column).length));
  const texts = Array.from({ length: height }, () => new Map<SheetColumn<Row>, string>());
  const merges: string[] = [];

  function place(node: SheetColumn<Row> | ColumnGroup<SheetColumn<Row>>, line: number): SheetColumn<Row>[] {
    const isTitle = 'children' in node;
    const covered = isTitle ? node.children.flatMap((child) => place(child, line + 1)) : [node];
    const [from, to] = [covered[0]!.letters + line, covered.at(-1)!.letters + (isTitle ? line : height)];
    texts[line - 1]!.set(covered[0]!, isTitle ? node.title : formatHeader(node.column, ctx));
    if (from !== to) merges.push(`${from}:${to}`);
    return covered;
  }
  for (const node of nestGroups(columns, titlesOf)) place(node, 1);

  const rows = texts.map((inRow, at) => {
    const cells = columns.map((it) => {
      const style = styles.index('@', { role: 'header', align: it.column.total ? 'center' : 'start' });
      const [text, ref] = [inRow.get(it), it.letters + (at + 1)];
      return text ? columnTextCell(it.column, text, ref, style, ctx) : `<c r="${ref}" s="${style}"/>`;
    });
    return `<row r="${at + 1}">${cells.join('')}</row>`;
  });
  return { rows, merges };
}
