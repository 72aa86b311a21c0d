import { formatCell, type Column } from '@colonnade/columns';
import { isDated } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';

export const WIDEST = 60;
const FILTER_BUTTON = 4;
const PIXELS_PER_CHARACTER = 7;
const WIDE = /[\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff00-\uff60]/g;

export const lengthOf = (text: string) =>
  Math.max(
    ...text
      .slice(0, 4 * WIDEST)
      .split('\n')
      .map((line) => line.replace(WIDE, '..').length),
  );

/** A width in characters that fits the header and the first rows. */
export function columnWidth<Row>(
  column: Column<Row>,
  header: string,
  sample: readonly Row[],
  ctx: ResolvedContext,
): number {
  const { kind } = column.type;
  const texts =
    column.type
      .choices?.(ctx)
      .slice(0, 200)
      .map(({ label }) => label) ?? [];
  for (const row of sample) {
    try {
      texts.push(formatCell(column, row, ctx));
    } catch {
      // Writing the cell reports it, with its row.
    }
  }
  const content = Math.max(0, ...texts.map(lengthOf));
  // A number or a date that does not fit shows as ####, so these leave room for longer ones further down.
  const needed = kind === 'number' || kind === 'time' || isDated(column.type) ? Math.max(content + 5, 13) : 0;
  const wanted = column.width ? Math.round(column.width / PIXELS_PER_CHARACTER) : Math.min(content + 2, WIDEST);
  return Math.min(255, Math.max(needed, wanted, Math.min(lengthOf(header) + FILTER_BUTTON, WIDEST), 8));
}
