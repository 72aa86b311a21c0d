import type { Archive } from '../workbook/Archive';
import { columnOf, lastRow, lettersOf, rowOf } from '../workbook/cellReference';
import { XmlScanner } from '../workbook/XmlScanner';
import { XmlBudget } from './limits';
import { parseElements, type XmlElement } from './XmlElement';

// Far deeper than the schema goes.
const deepest = 1000;

/** A row of a sheet, as text. */
export interface RawRow {
  line: number;
  xml: string;
  /** Whether it can be copied as it is: it states its number and has no formula. */
  isPlain: boolean;
}

export interface ParsedRow {
  element: XmlElement;
  cells: Map<number, XmlElement>;
}

/** A sheet's rows and the XML around them, a few at a time. `onArray` gets the range of each array formula. */
export async function* splitSheet(
  archive: Archive,
  path: string,
  onArray?: (reference: string) => void,
): AsyncGenerator<(RawRow | string)[], void> {
  const found: (RawRow | string)[] = [];
  const open: string[] = [];
  let text = '';
  let from = 0;
  let inData = false;
  let row: RawRow | undefined;
  let budget = new XmlBudget(archive.options);
  let lastLine = 0;
  let count = 0;

  function take(to: number): void {
    if (to <= from) return;
    const piece = text.slice(from, to);
    from = to;
    if (row) {
      budget.spend(piece.length, 0);
      row.xml += piece;
    } else if (open.length > 0 && !inData) found.push(piece);
  }

  const scanner = new XmlScanner({
    open(name, tag) {
      if (row) {
        budget.spend(0, 1);
        if (name === 'c') row.line ||= rowOf(tag.get('r') ?? '') || lastLine + 1;
        else if (name === 'f') {
          row.isPlain = false;
          if (/^(array|dataTable)$/.test(tag.get('t') ?? '')) onArray?.(tag.get('ref') ?? '');
        }
      } else if (open.length === 0) take(tag.start);
      else if (open.length === 1 && name === 'sheetData') {
        take(tag.end);
        inData = true;
      } else if (open.length === 2 && inData && name === 'row') {
        take(tag.start);
        const line = Number(tag.get('r')) || 0;
        row = { line, xml: '', isPlain: line > 0 };
        budget = new XmlBudget(archive.options);
      }
      if (open.push(name) > deepest) throw archive.damaged(path);
    },
    close(name, tag) {
      if (open.length === 3 && row) {
        take(tag.end);
        lastLine = row.line ||= lastLine + 1;
        if (lastLine > lastRow || ++count > lastRow) throw archive.damaged(path);
        found.push(row);
        row = undefined;
      } else if (open.length === 2 && inData) {
        take(tag.start);
        inData = false;
      } else if (open.length === 1) take(tag.end);
      if (open.pop() !== name) throw archive.damaged(path);
    },
  });

  try {
    for await (const piece of archive.stream(path)) {
      text = text.slice(from) + piece;
      from = 0;
      scanner.push(piece);
      take(text.length - scanner.held);
      yield found.splice(0);
    }
    scanner.finish();
  } catch (error) {
    throw error instanceof SyntaxError ? archive.damaged(path) : error;
  }
}

/** A sheet's rows from the top down. Only a sheet that lists them in another order is held whole, to sort it. */
export async function* readRows(archive: Archive, path: string, isInOrder: boolean): AsyncGenerator<RawRow[], void> {
  const held = new Map<number, RawRow>();
  const budget = new XmlBudget(archive.options);
  for await (const pieces of splitSheet(archive, path)) {
    const rows = pieces.filter((piece) => typeof piece !== 'string');
    if (isInOrder) yield rows;
    else for (const row of rows) addRow(held, row, budget);
  }
  yield [...held.values()].sort((a, b) => a.line - b.line);
}

/** Keeps a row by its number, joined to any that had the same. */
export function addRow(rows: Map<number, RawRow>, row: RawRow, budget: XmlBudget): void {
  const earlier = rows.get(row.line);
  if (earlier) budget.spend(row.xml.length, row.xml.split('<').length);
  rows.set(row.line, earlier ? { line: row.line, xml: earlier.xml + row.xml, isPlain: false } : row);
}

/** Gives the row and each cell its place, which new neighbours would shift if it stayed implied. */
export function parseRow({ line, xml }: RawRow): ParsedRow {
  const elements = parseElements(xml);
  const cells = new Map<number, XmlElement>();
  for (const element of elements) {
    if (!Number(element.get('r'))) element.set({ r: line });
    let column = 0;
    for (const cell of element.all('c')) {
      const reference = cell.get('r');
      column = reference ? columnOf(reference) : column + 1;
      cells.set(column, reference ? cell : cell.set({ r: lettersOf(column) + line }));
    }
  }
  return { element: elements.at(-1)!, cells };
}
