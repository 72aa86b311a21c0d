import { Parser } from 'htmlparser2';
import { pacer } from '../pacer';
import { lettersOf } from './cellReference';
import type { Workbook, WorkbookOptions } from './readWorkbook';
import type { Merge, SheetRows } from './SheetCell';
import { WorkbookError } from './WorkbookError';

const PIECE = 65_536;
// As HTML limits them.
const MOST_SPANNED = { colspan: 1000, rowspan: 65_534 };
/** Stands for `<br>` until a cell's own white space has been collapsed. */
const BREAK = '\0';
const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const TABLE_PART = /^t(able|head|body|foot|[rdh])$/;

/** Hidden rows and cells are read, as in any workbook. What is hidden within a cell, such as a sort key, is not. */
const isUnseen = (name: string, { hidden, style = '' }: Record<string, string>) =>
  name === 'script' ||
  name === 'style' ||
  (!TABLE_PART.test(name) && (hidden !== undefined || /display:\s*none/i.test(style)));

interface Table extends SheetRows {
  merges: Merge[];
  /** By place, the last row that a cell from above reaches down to. */
  covered: number[];
  /** Where the next cell goes, and where the open one is. */
  next: number;
  open: number | undefined;
  text: string;
}

/** The tables of a web page that was saved as a workbook. Each is a sheet of texts, named by its place. */
export async function openHtml(html: string, options: WorkbookOptions): Promise<Workbook> {
  const tables: Table[] = [];
  const nested: Table[] = [];
  /** For each open element, whether its text is out of sight, or raised. */
  const looks: { isUnseen: boolean; isRaised: boolean }[] = [];
  let cells = 0;

  function startRow(table: Table): void {
    table.lines.push(table.rows.push([]));
    table.next = 0;
  }

  function openCell(table: Table, attributes: Record<string, string>): void {
    if (table.rows.length === 0) startRow(table);
    const span = (name: keyof typeof MOST_SPANNED) =>
      Math.min(MOST_SPANNED[name], Math.max(1, parseInt(attributes[name] ?? '') || 1));
    const line = table.rows.length;
    const from = table.next;
    while ((table.covered[table.next] ?? 0) >= line) table.next++;
    [table.open, table.text] = [table.next, ''];
    if (span('rowspan') > 1) table.merges.push([table.open, line, line + span('rowspan') - 1]);
    while (table.next < table.open + span('colspan')) table.covered[table.next++] = line + span('rowspan') - 1;
    const { cells: limit } = options.limits;
    if ((cells += table.next - from) <= limit) return;
    throw new WorkbookError('workbookTooManyCells', options, {
      sheet: String(tables.length),
      limit,
      cell: lettersOf(table.next) + line,
    });
  }

  function closeCell(table: Table): void {
    if (table.open === undefined) return;
    const row = table.rows.at(-1)!;
    while (row.length < table.open) row.push(null);
    const lines = table.text.replace(/[ \t\r\n]+/g, ' ').split(BREAK);
    row.push(
      lines
        .map((line) => line.trim())
        .join('\n')
        .trim(),
    );
    table.open = undefined;
  }

  const parser = new Parser({
    onopentag(name, attributes) {
      const table = nested.at(-1);
      const outer = TABLE_PART.test(name) ? undefined : looks.at(-1);
      looks.push({
        isUnseen: outer?.isUnseen || isUnseen(name, attributes),
        isRaised: outer?.isRaised || name === 'sup',
      });
      if (name === 'table') {
        tables.push({ lines: [], rows: [], merges: [], covered: [], next: 0, open: undefined, text: '' });
        nested.push(tables.at(-1)!);
      } else if (table && (name === 'tr' || name === 'td' || name === 'th')) {
        closeCell(table);
        if (name === 'tr') startRow(table);
        else openCell(table, attributes);
      } else if (table && (name === 'br' || name === 'p' || name === 'div' || name === 'li')) table.text += BREAK;
    },
    ontext(text) {
      const table = nested.at(-1);
      const look = looks.at(-1);
      if (table?.open === undefined || look?.isUnseen) return;
      table.text += look?.isRaised ? text.replace(/\d/g, (digit) => RAISED_DIGITS[Number(digit)]!) : text;
    },
    onclosetag(name) {
      const table = nested.at(-1);
      looks.pop();
      if (table && (name === 'td' || name === 'th' || name === 'table')) closeCell(table);
      if (name === 'table') nested.pop();
    },
  });
  const pause = pacer(options.signal);
  for (let at = 0; at < html.length; at += PIECE) {
    parser.write(html.slice(at, at + PIECE));
    await pause();
  }
  parser.end();
  return {
    sheets: tables.map((_, at) => ({ name: String(at + 1), hidden: false })),
    async read(name) {
      const { lines, rows, merges } = tables[Number(name) - 1]!;
      return { lines, rows, merges };
    },
  };
}
