import type { Column, TotalKind } from '@colonnade/columns';
import {
  formatValue,
  fromScalar,
  isBlankValue,
  isCounted,
  numberOf,
  Totaller,
  unitOf,
  type Total,
} from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { memoize } from '@colonnade/formatters/internal';
import { cellEncoder, columnTextCell, type CellEncoder } from './cellEncoder';
import { decimalsCounter, numberFormatCode, type Decimals } from './numberFormatCode';
import type { Look, Styles } from './Styles';

// Excel's SUBTOTAL has no median and no distinct count.
const SUBTOTALS: { [Kind in TotalKind]?: number } = { average: 1, count: 3, max: 4, min: 5, sum: 9 };
// Added to one of those, it passes over hidden rows as well as filtered ones.
const VISIBLE_ONLY = 100;

type StyledEncoder = (value: unknown, ref: string, unit: string | undefined) => string;

/** One column of a new workbook: writes its cells in the styles that they need, and keeps its total. */
export class SheetColumn<Row> {
  readonly column: Column<Row>;
  readonly letters: string;
  /** The style of the cells left empty, so that what is typed there later is treated like the rest. */
  readonly style: number;
  private readonly ctx: ResolvedContext;
  private readonly styles: Styles;
  private readonly encode: CellEncoder;
  private readonly body: StyledEncoder;
  private readonly totaller: Totaller<Row> | undefined;
  private readonly indented = memoize((indent: number) => this.styledEncoder({ align: 'start', indent }));
  private readonly figures = memoize((role: Look['role']) => this.styledEncoder(this.lookOf(role)));
  private hasText = false;

  constructor(column: Column<Row>, letters: string, styles: Styles, hasTotals: boolean, ctx: ResolvedContext) {
    this.column = column;
    this.letters = letters;
    this.ctx = ctx;
    this.styles = styles;
    this.encode = cellEncoder(column, ctx);
    const look = { align: column.align ?? column.type.align };
    this.style = styles.index(numberFormatCode(column, ctx), look);
    this.body = this.styledEncoder(look);
    this.totaller = hasTotals && column.total ? new Totaller(column, ctx) : undefined;
  }

  /** `line` is the number of the sheet's row. */
  cell(row: Row, line: string, indent: number): string {
    const value = this.column.get(row);
    if (isBlankValue(value)) return '';
    const xml = (indent ? this.indented(indent) : this.body)(value, this.letters + line, unitOf(this.column, row));
    if (this.totaller) {
      this.totaller.add(row);
      this.hasText ||= xml.endsWith('</is></c>');
    }
    return xml;
  }

  /**
   * The cells of the total, one for each currency. Given the `lines` that hold every row, it is a formula that
   * follows the sheet's filters, unless Excel would get another result because it passes over text.
   */
  totalCells(lines: [first: number, last: number] | undefined, countsHidden: boolean): ((line: number) => string)[] {
    const { letters, totaller } = this;
    const { total } = this.column;
    if (!totaller || !total) return [];
    const parts = totaller.result();
    const code = SUBTOTALS[total];
    const isLive = lines && code && parts.length === 1 && (total === 'count' || !this.hasText);
    const formula = isLive
      ? `<f>SUBTOTAL(${code + (countsHidden ? 0 : VISIBLE_ONLY)},${letters}${lines[0]}:${letters}${lines[1]})</f>`
      : '';
    return parts.map((part) => (line) => {
      const xml = this.figureCell(part, String(line), 'total');
      return xml.includes(' t="b"') ? xml : xml.replace('<v>', `${formula}<v>`);
    });
  }

  /** One part of a total, as a value. */
  figureCell({ value, currency }: Total[number], line: string, role: Look['role']): string {
    const { total, type } = this.column;
    const ref = this.letters + line;
    if (isCounted(total)) {
      return `<c r="${ref}" s="${this.styles.index('#,##0', this.lookOf(role))}"><v>${Number(value)}</v></c>`;
    }
    // An average has endless digits and a sum of doubles has noise, and neither is data to be kept as text.
    const isRoundable = total === 'average' || (!this.hasText && Math.abs(Number(numberOf(type, value))) < 1e12);
    const shown =
      isRoundable && type.kind === 'number' ? fromScalar(type, Number(numberOf(type, value) ?? value)) : value;
    return this.figures(role)(shown, ref, currency);
  }

  private lookOf(role: Look['role']): Look {
    return { role, align: this.column.align ?? this.column.type.align };
  }

  private styledEncoder(look: Look): StyledEncoder {
    const { column, ctx, styles, encode } = this;
    const { kind } = column.type;
    if (kind !== 'number') {
      const style = styles.index(numberFormatCode(column, ctx), look);
      if (kind !== 'text' && kind !== 'opaque') return (value, ref, unit) => encode(value, ref, style, unit);
      let wrapped: number | undefined;
      return (value, ref) => {
        const hasLines = typeof value === 'string' && value.includes('\n');
        return encode(value, ref, hasLines ? (wrapped ??= styles.index('@', { ...look, wraps: true })) : style);
      };
    }

    const formatOf = memoize((unit: string) => {
      const decimalsOf = decimalsCounter(column.type, ctx, unit || undefined);
      const styleFor = memoize((decimals: Decimals) => {
        const code = numberFormatCode(column, ctx, unit || undefined, decimals);
        return styles.hasRoomFor(code) ? styles.index(code, look) : -1;
      });
      return (value: unknown) => styleFor(decimalsOf(value));
    });
    return (value, ref, unit) => {
      const style = formatOf(unit ?? '')(value);
      // With no format left to name its currency, a bare number would be misread.
      return style < 0 && unit
        ? columnTextCell(column, formatValue(column, value, ctx, unit), ref, this.style, ctx)
        : encode(value, ref, style < 0 ? this.style : style, unit);
    };
  }
}
