import { parseCell, type Column } from '@colonnade/columns';
import { formatValue, fromScalar } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { EXACT_TYPE, type ExactCell } from '../../grid/clipboardText';

/** What one of our tables put on the clipboard beside the text, by line and place. Anything else gives nothing. */
export function readExactCells(data: DataTransfer): (ExactCell | null | undefined)[][] {
  try {
    const lines: unknown = JSON.parse(data.getData(EXACT_TYPE));
    return Array.isArray(lines) && lines.every(Array.isArray) ? lines : [];
  } catch {
    return [];
  }
}

const isPlainAmount = (name: string) => name === 'number' || name === 'currency';

/** The value of a copied cell, with what its format left out, where the column that it goes to means the same by it. */
export function exactValue<Row>(
  column: Column<Row>,
  row: Row,
  { text, exact: [name, scalar] }: { text: string; exact: ExactCell },
  ctx: ResolvedContext,
): unknown {
  const { type } = column;
  if (name !== type.name && !(isPlainAmount(name) && isPlainAmount(type.name))) return undefined;
  // Minor units have no digits that their text leaves out.
  if (type.numberSpec && type.scale) return undefined;
  // The text may have the sign of another currency.
  if (name === 'currency' && type.name === name && !parseCell(column, text, ctx, row).ok) return undefined;
  const value = fromScalar(type, scalar);
  // Two types of an app's own may share a name, and differ in their unit.
  return type.configure || formatValue(column, value, ctx) === text ? value : undefined;
}
