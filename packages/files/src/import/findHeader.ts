import { cellText, isFilled, type Cell } from './Sheet';

/** Whether a text is the header of a column. */
export type IsKnown = (header: string) => boolean;

/** How many rows from the top may hold the header. */
export const HEADER_ROWS = 100;

const isFigure = (cell: Cell) => /^[-+\d.,/: ]*$/.test(cellText(cell));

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
  return { index: top[index]?.every(isFigure) && widths[index - 1] !== undefined ? index - 1 : index, known };
}
