import type { Context } from '@colonnade/formatters';
import { columnOf, lastColumn, lastRow, lettersOf, rowOf } from './cellReference';
import { isoDateCell } from './dateCell';
import type { NumberReader } from './readNumberFormats';
import type { DateSystem } from './readOutline';
import { RichText, unescapeText } from './RichText';
import type { SheetCell } from './SheetCell';
import { translateWorkbook, WorkbookError } from './WorkbookError';
import type { XmlHandler, XmlScanner } from './XmlScanner';

interface SheetSetting {
  sheet: string;
  strings: readonly string[];
  formats: readonly NumberReader[];
  dateSystem: DateSystem;
  cellLimit: number;
  ctx: Context;
}

/** Gathers a worksheet's values as its XML is scanned. */
export class SheetReader implements XmlHandler {
  readonly lines: number[] = [];
  readonly rows: SheetCell[][] = [];
  private readonly setting: SheetSetting;
  private readonly rich = new RichText();
  private inData = false;
  private inValue = false;
  private cells: SheetCell[] = [];
  private cellCount = 0;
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
    if (!this.inData) this.inData = name === 'sheetData';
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
      this.line = line ? Number(line) : this.line + 1;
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
    } else if (name === 'sheetData') this.inData = false;
    else this.rich.close(name);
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
      // Excel stores 17 digits and shows 15. The last two are binary noise.
      number = Number(stored.toPrecision(15));
    }
    const reader = this.setting.formats[Number(this.style ?? 0)];
    return reader ? reader(number) : number;
  }
}
