import { displayText, isBlank } from '@colonnade/formatters/internal';
import { pathReader } from './paths/pathReader';

/** What a row is known by. The number 1 and the text `'1'` are the same id. */
export type RowId = string | number | bigint;

const identities = new WeakMap<object, string>();
let identitiesGiven = 0;

function identityOf(row: unknown): string {
  if (typeof row !== 'object' || row === null) return displayText(row);
  let identity = identities.get(row);
  // A private-use character keeps these apart from any real id.
  if (identity === undefined) identities.set(row, (identity = `\uE000${++identitiesGiven}`));
  return identity;
}

type RowIdOption<Row> = string | readonly string[] | ((row: Row) => unknown);

/** The paths of the fields that make up a row's id. A function's are not known. */
export function rowIdFields(rowId: RowIdOption<never> = 'id'): readonly string[] {
  if (typeof rowId !== 'object') return typeof rowId === 'string' ? [rowId] : [];
  if (rowId.length === 0) throw new TypeError('Colonnade: rowId is an empty list. Name at least one field.');
  return rowId;
}

const partText = (part: unknown) => (typeof part === 'bigint' ? String(part) : JSON.stringify(part ?? null));

/** Reads a field, or for several the JSON text of their values. */
function keyReader(paths: readonly string[]): (row: unknown) => unknown {
  const readers = paths.map((path) => pathReader(path));
  if (readers.length === 1) return readers[0]!;
  return (row) => {
    const parts = readers.map((read) => read(row));
    return parts.every(isBlank) ? undefined : `[${parts.map(partText).join(',')}]`;
  };
}

/** Makes the function that gives a row's id. A row with no id is known by its object. */
export function rowIdReader<Row>(rowId: RowIdOption<Row> = 'id'): (row: Row) => RowId {
  const read = typeof rowId === 'function' ? rowId : keyReader(rowIdFields(rowId));
  return (row) => {
    const id = read(row);
    if (isBlank(id)) return identityOf(row);
    return typeof id === 'number' || typeof id === 'bigint' ? id : displayText(id);
  };
}

/** Whether an id stands for a row object that has none of its own. */
export const isStandInId = (id: RowId) => typeof id === 'string' && id.startsWith('\uE000');
