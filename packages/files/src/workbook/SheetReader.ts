import type { Context } from '@colonnade/formatters';
import { columnOf, lastColumn, lastRow, lettersOf, rowOf } from './cellReference';
import { isoDateCell } from './dateCell';
import type { NumberReader } from './readNumberFormats';
import type { DateSystem } from './readOutline';
import { RichText, unescapeText } from './RichText';
import type { Merge, SheetCell } from './SheetCell';
import { translateWorkbook, WorkbookError } from './WorkbookError';
import type { XmlHandler, XmlScanner } from './XmlScanner';

/** Excel stores 17 digits and shows 15. The last two are binary noise. */
export const asShown = (stored: number) => (Number.isSafeInteger(stored) ? stored : Number(stored.toPrecision(15)));

interface SheetSetting {
  sheet: string;
  strings: readonly string[];
  formats: readonly NumberReader[];
  dateSystem: DateSystem;
  cellLimit: number;
  /** The size that the zip declares for the sheet. */
  bytes: number;
  ctx: Context;
}

const SAMPLED_ROWS = 5000;
/** `<c><v>1</v></c>` */
const LEAST_BYTES_IN_A_CELL = 15;

/** Gathers a worksheet's values as its XML is scanned. */
export class SheetReader implements XmlHandler {
  readonly lines: number[] = [];
  readonly rows: SheetCell[][] = [];
  readonly merges: Merge[] = [];
  private readonly setting: SheetSetting;
  private readonly rich = new RichText();
  private inData = false;
  private inValue = false;
  private cells: SheetCell[] = [];
  private cellCount = 0;
  /** The last row, as the sheet declares it. */
  private lastLine = 0;
  private line = 0;
  private lineIsGiven = false;
  private column = 0;
  private type: string | undefined;
  private style: string | undefined;
  private value: string | undefined;
  private hasFormula = false;

  constructor(setting: SheetSetting) {
    this.setting = setting;
  }

  open(name: string, tag: XmlScanner): void {
    if (!this.inData) this.openOutside(name, tag);
    else if (name === 'c') {
      const reference = tag.get('r');
      this.column = reference ? columnOf(reference) : this.column + 1;
      if (reference && !this.lineIsGiven) this.line = rowOf(reference) || this.line;
      if (this.column < 1 || this.column > lastColumn || !(this.line >= 1 && this.line <= lastRow)) {
        const { ctx, sheet } = this.setting;
        throw new WorkbookError('workbookBadReference', ctx, { sheet, cell: reference?.slice(0, 20) ?? this.cell() });
      }
      this.type = tag.get('t');
      this.style = tag.get('s');
      this.value = undefined;
      this.hasFormula = false;
    } else if (name === 'v') {
      this.inValue = true;
      this.value = '';
    } else if (name === 'f') this.hasFormula = true;
    else if (name === 'row') {
      const line = tag.get('r');
      this.lineIsGiven = Boolean(line);
      this.line = line ? Math.trunc(Number(line)) : this.line + 1;
      this.column = 0;
    } else this.rich.open(name);
  }

  text(text: string): void {
    if (this.inValue) this.value += text;
    else this.rich.text(text);
  }

  close(name: string): void {
    if (!this.inData) return;
    if (name === 'v') this.inValue = false;
    else if (name === 'c') this.place(this.read());
    else if (name === 'row') {
      if (this.cells.length === 0) return;
      this.lines.push(this.line);
      this.rows.push(this.cells);
      this.cells = [];
      if (this.rows.length === SAMPLED_ROWS) this.checkDeclaredSize();
    } else if (name === 'sheetData') this.inData = false;
    else this.rich.close(name);
  }

  private openOutside(name: string, tag: XmlScanner): void {
    if (name === 'sheetData') this.inData = true;
    else if (name === 'dimension') this.lastLine = rowOf(tag.get('ref')?.slice(0, 30) ?? '');
    else if (name === 'mergeCell') {
      const [from = '', to = ''] = (tag.get('ref') ?? '').slice(0, 30).split(':');
      if (rowOf(to) > rowOf(from) && columnOf(from) > 0) this.merges.push([columnOf(from) - 1, rowOf(from), rowOf(to)]);
    }
  }

  /** A declared range may be mostly empty, so it counts only if the first rows and the sheet's bytes bear it out. */
  private checkDeclaredSize(): void {
    const { cellLimit: limit, bytes, ctx, sheet } = this.setting;
    const perLine = this.cellCount / this.line;
    if (perLine * this.lastLine < limit * 1.02 || bytes < limit * LEAST_BYTES_IN_A_CELL) return;
    throw new WorkbookError('workbookTooManyCells', ctx, { sheet, limit, cell: `A${Math.ceil(limit / perLine)}` });
  }

  private cell(): string {
    return lettersOf(this.column) + this.line;
  }

  private place(cell: SheetCell): void {
    if (cell === null || cell === '') return;
    const { cells, column } = this;
    const { cellLimit: limit, ctx, sheet } = this.setting;
    // The gaps count too: they take as much memory as values do.
    this.cellCount += Math.max(0, column - cells.length);
    if (this.cellCount > limit)
      throw new WorkbookError('workbookTooManyCells', ctx, { sheet, limit, cell: this.cell() });
    while (cells.length < column - 1) cells.push(null);
    cells[column - 1] = cell;
  }

  private read(): SheetCell {
    const { type, value, setting } = this;
    const inline = this.rich.take();
    if (inline) return inline;
    if (value !== undefined && (type === 'str' || type === 'inlineStr')) return unescapeText(value);
    const text = value?.trim();
    if (!text) return this.hasFormula ? { error: translateWorkbook('workbookNoResult', setting.ctx) } : null;
    if (type === 's') {
      const shared = setting.strings[Number(text)];
      if (shared === undefined) throw new SyntaxError('A shared string is missing.');
      return shared;
    }
    if (type === 'b') return text === '1' || text.toLowerCase() === 'true';
    if (type === 'e') return { error: text };
    if (type === 'd') return isoDateCell(text, setting.dateSystem);
    return this.readNumber(text);
  }

  private readNumber(text: string): SheetCell {
    const stored = Number(text);
    if (!Number.isFinite(stored)) return text;
    let number = stored;
    if (text.length > 15 && !Number.isSafeInteger(stored)) {
      // Excel never writes so many digits: another program did, and a double would lose some.
      if (/^-?\d+$/.test(text)) return text;
      number = asShown(stored);
    }
    const reader = this.setting.formats[Number(this.style ?? 0)];
    return reader ? reader(number) : number;
  }
}
