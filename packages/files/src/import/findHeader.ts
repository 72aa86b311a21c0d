import { cellText, isFilled, type Cell } from './Sheet';

/** Whether a text is the header of a column. */
export type IsKnown = (header: string) => boolean;

/** How many rows from the top may hold the header. */
export const HEADER_ROWS = 100;

const isFigure = (cell: Cell) => /^[-+\d.,/: ]*$/.test(cellText(cell));

const isNumber = (cell: Cell) => isFilled(cell) && isFigure(cell);

/** As in `id,name,,`, where the last columns have no names. A title is one cell, or a caption with its value. */
const namesFirstColumns = ([first = null, second = null, ...rest]: readonly Cell[]) =>
  isFilled(first) &&
  isFilled(second) &&
  ![first, second, ...rest].some(isNumber) &&
  !cellText(first).trim().endsWith(':');

/** The header's place among rows that are not empty: the row that names most columns, else the first full one. */
export function findHeader(rows: readonly Cell[][], isKnown: IsKnown): { index: number; known: number } {
  const top = rows.slice(0, HEADER_ROWS);
  const counts = top.map((row) => new Set(row.slice(0, 2000).map(cellText).filter(isKnown)).size);
  const known = Math.max(0, ...counts);
  const widths = top.map((row) => row.filter(isFilled).length);
  if (known > 0) {
    const first = counts.indexOf(known);
    // A title may be the name of a column, too.
    const isTitle = widths[first] === 1 && counts[first + 1] === 1 && widths[first + 1]! > 1;
    return { index: isTitle ? first + 1 : first, known };
  }
  const usual = widths.toSorted((a, b) => a - b)[widths.length >> 1] ?? 0;
  const index = Math.max(
    0,
    widths.findIndex((width) => width > usual / 2),
  );
  // Notes above a table may be nearly as wide. The header is wider still, and the last row before the figures.
  const last = top.findIndex((each, at) => at >= index && each.some(isNumber)) - 1;
  const isWidest = last > index && widths.slice(index, last).every((width) => width < widths[last]!);
  if (isWidest && top[last + 1]!.filter(isNumber).length > 1) return { index: last, known };
  const [row, above] = [top[index], top[index - 1]];
  const isHeaderAbove =
    row &&
    above &&
    (row.every(isFigure) ||
      (namesFirstColumns(above) && (row.some(isNumber) || (index === 1 && above.length >= row.length))));
  return { index: isHeaderAbove ? index - 1 : index, known };
}
