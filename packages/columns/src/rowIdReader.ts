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

/** Makes the function that gives a row's id. A row with no id is known by its object. */
export function rowIdReader<Row>(rowId: string | ((row: Row) => unknown) = 'id'): (row: Row) => RowId {
  const read = typeof rowId === 'function' ? rowId : pathReader(rowId);
  return (row) => {
    const id = read(row);
    if (isBlank(id)) return identityOf(row);
    return typeof id === 'number' || typeof id === 'bigint' ? id : displayText(id);
  };
}

/** Whether an id stands for a row object that has none of its own. */
export const isStandInId = (id: RowId) => typeof id === 'string' && id.startsWith('\uE000');
