import { unguardFormula } from '@colonnade/formatters/internal';
import { isFilled } from './Sheet';

const [LF, CR, SPACE, QUOTE, APOSTROPHE, EQUALS] = [10, 13, 32, 34, 39, 61];

/** `="00501"` is how programs keep Excel from taking text for a number. */
function quotedText(cell: string): string {
  const inner = cell.slice(2, -1);
  const isQuoted =
    cell.length > 2 && cell[1] === '"' && cell.endsWith('"') && !inner.replaceAll('""', '').includes('"');
  return isQuoted ? inner.replaceAll('""', '"') : cell;
}

/** Cuts CSV text into rows, some at a time. Line ends may be mixed, and empty rows are counted but not kept. */
export class CsvReader {
  readonly rows: string[][] = [];
  readonly lines: number[] = [];
  cells = 0;
  /** The row whose quote is never closed. Reading stops there. */
  unclosedLine: number | undefined;
  private at = 0;
  private line = 0;
  private readonly text: string;
  private readonly delimiter: number;

  constructor(text: string, delimiter: string) {
    this.text = text;
    this.delimiter = delimiter.charCodeAt(0);
  }

  get done(): boolean {
    return this.at >= this.text.length || this.unclosedLine !== undefined;
  }

  /** Reads whole rows until about `count` more cells are read. A row is cut short once `limit` is passed. */
  read(count: number, limit = Infinity): this {
    const { text } = this;
    for (let left = count; left > 0 && !this.done && this.cells <= limit;) {
      const row: string[] = [];
      const room = limit - this.cells;
      let ending: number;
      this.line++;
      do {
        const cell = this.cell();
        const first = cell.charCodeAt(0);
        row.push(first === APOSTROPHE ? unguardFormula(cell) : first === EQUALS ? quotedText(cell) : cell);
        ending = text.charCodeAt(this.at++);
      } while (ending === this.delimiter && row.length <= room);
      if (ending === CR && text.charCodeAt(this.at) === LF) this.at++;
      left -= row.length;
      if (row.length <= room && !row.some(isFilled)) continue;
      this.cells += row.length;
      this.rows.push(row);
      this.lines.push(this.line);
    }
    return this;
  }

  private cell(): string {
    const { text, at: start } = this;
    const open = this.pastSpaces(start);
    if (text.charCodeAt(open) !== QUOTE) {
      let end = (this.at = this.cellEnd(start));
      // Fixed-width exports pad with NUL, which no database will store.
      while (end > start && text.charCodeAt(end - 1) === 0) end--;
      return text.slice(start, end);
    }

    let close = text.indexOf('"', open + 1);
    let hasQuotes = false;
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) {
      hasQuotes = true;
      close = text.indexOf('"', close + 2);
    }
    if (close >= 0) {
      const inner = text.slice(open + 1, close);
      this.at = this.cellEnd(close + 1);
      if (this.at === close + 1 || !text.slice(close + 1, this.at).trim()) {
        return hasQuotes ? inner.replaceAll('""', '"') : inner;
      }
      // In `"Big" Jim` the quotes are text. Across lines, what seemed to close this cell opens a later one.
      if (!/[\r\n]/.test(inner)) return text.slice(start, this.at);
    }
    this.unclosedLine = this.line;
    this.at = text.length;
    return '';
  }

  private pastSpaces(from: number): number {
    let at = from;
    while (this.text.charCodeAt(at) === SPACE && this.delimiter !== SPACE) at++;
    return at;
  }

  private cellEnd(from: number): number {
    const { text, delimiter } = this;
    let at = from;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === delimiter || code === LF || code === CR) break;
    }
    return at;
  }
}
