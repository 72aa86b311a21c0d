import type { CellObject, WorkBook } from '@e965/xlsx';
import type { XmlHandler, XmlScanner } from './XmlScanner';

/** Throws once `count` cells are too many. */
type CheckCells = (count: number, sheet: string, column: number, line: number) => void;

/** A block of equal cells that hold a number. Lines and columns count from 0, and the ends are outside it. */
interface Block {
  sheet: string;
  top: number;
  bottom: number;
  left: number;
  right: number;
  type: string;
  hasStyle: boolean;
  currency: string | undefined;
  duration: string | undefined;
  shown: string;
}

const DURATION = /^(-?)P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/;

/**
 * Looks through an .ods file before SheetJS does. It counts the cells, since one element may repeat a billion times,
 * and notes what SheetJS leaves out: hidden sheets, a format that a cell takes from its column, and a duration's sign.
 */
export class OdsSurvey implements XmlHandler {
  isSpreadsheet = false;
  readonly hidden = new Set<string>();
  private readonly hiddenStyles = new Set<string | undefined>();
  private readonly mends: (Block & { mend: Partial<CellObject> })[] = [];
  private readonly check: CheckCells;
  private style: string | undefined;
  private at = { sheet: '', line: 0, lines: 1, column: 0, width: 0 };
  private block: Block | undefined;
  private cells = 0;

  constructor(check: CheckCells) {
    this.check = check;
  }

  open(name: string, tag: XmlScanner): void {
    const { at } = this;
    const repeats = (what: string) => Math.max(1, Number(tag.get(`number-${what}-repeated`)) || 1);
    if (name === 'spreadsheet') this.isSpreadsheet = true;
    else if (name === 'style') this.style = tag.get('name');
    else if (name === 'table-properties' && tag.get('display') === 'false') this.hiddenStyles.add(this.style);
    else if (name === 'table') {
      this.at = { ...at, sheet: tag.get('name') ?? '', line: 0, lines: 0 };
      if (this.hiddenStyles.has(tag.get('style-name'))) this.hidden.add(this.at.sheet);
    } else if (name === 'table-row')
      this.at = { ...at, line: at.line + at.lines, lines: repeats('rows'), column: 0, width: 0 };
    else if (name === 'table-cell' || name === 'covered-table-cell') this.openCell(tag, repeats('columns'));
    else if (name === 'p' && at.column > 0) {
      this.count();
      // A comment's paragraphs come before the cell's own.
      if (this.block) this.block.shown = '';
    }
  }

  text(text: string): void {
    if (this.block && this.block.shown.length < 100) this.block.shown += text;
  }

  close(name: string): void {
    const { block } = this;
    if (!block || !name.endsWith('table-cell')) return;
    this.block = undefined;
    const mend = mendOf(block);
    if (mend) this.mends.push({ ...block, mend });
  }

  /** Puts what was noted into the workbook that SheetJS has read. */
  mend(book: WorkBook): void {
    for (const { sheet, top, bottom, left, right, mend } of this.mends) {
      for (const cells of book.Sheets[sheet]?.['!data']?.slice(top, bottom) ?? []) {
        for (let at = left; at < right; at++) if (cells?.[at]?.t === 'n') cells[at] = { ...cells[at]!, ...mend };
      }
    }
  }

  private openCell(tag: XmlScanner, repeats: number): void {
    const { sheet, line, lines, column } = this.at;
    this.at.column += repeats;
    const type = tag.get('value-type');
    if (type === undefined) return;
    this.count();
    if (type === 'string') return;
    this.block = {
      sheet,
      top: line,
      bottom: line + lines,
      left: column,
      right: column + repeats,
      type,
      hasStyle: tag.get('style-name') !== undefined,
      currency: tag.get('currency'),
      duration: tag.get('time-value'),
      shown: '',
    };
  }

  private count(): void {
    const { at } = this;
    this.cells += (at.column - at.width) * at.lines;
    at.width = at.column;
    this.check(this.cells, at.sheet, at.column, at.line + at.lines);
  }
}

/** The value, and a format code that means what the cell shows. */
function mendOf({ type, hasStyle, currency, duration, shown }: Block): Partial<CellObject> | undefined {
  const text = shown.trim();
  if (type === 'time') {
    const [isDuration, sign, days = 0, hours = 0, minutes = 0, seconds = 0] = DURATION.exec(duration ?? '') ?? [];
    if (!isDuration) return undefined;
    const length = Number(days) + (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) / 86_400;
    const isElapsed = !hasStyle && (text.startsWith('-') || (length >= 1 && parseInt(text) >= 24));
    return { v: sign ? -length : length, ...(isElapsed && { z: '[h]:mm:ss' }) };
  }
  if (hasStyle) return undefined;
  if (type === 'percentage')
    return { z: `0${/[.,]\d+(?=\D*$)/.exec(text)?.[0].replace(/\d/g, '0').replace(',', '.') ?? ''}%` };
  if (type === 'currency' && /^[A-Z]{3}$/.test(currency ?? '')) return { z: `#,##0.00 [$${currency}]` };
  return type === 'float' && /^0\d+$/.test(text) ? { z: '0'.repeat(text.length) } : undefined;
}
