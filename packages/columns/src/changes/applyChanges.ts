import type { Column } from '../Column';
import { columnsById, findColumn } from '../columnsById';
import { isStandInId, rowIdReader, type RowId } from '../rowIdReader';
import { setCell } from '../setCell';
import { ruleMessage } from '../validation/ruleMessages';
import { SaveError, type ChangeSet, type FieldChange } from './ChangeSet';

const LOW_BITS = 0xffff;

/**
 * Makes a new array with the changes in it, added rows last. Rows that did not change stay the same objects.
 *
 * It throws a `SaveError` if an edited row is gone, so call it in `onSave` itself, not inside a state updater. In a
 * tree of nested `children`, it finds only the top rows.
 */
export function applyChanges<Row>(
  columns: readonly Column<Row>[],
  rows: readonly NoInfer<Row>[],
  { added, edited, deleted }: ChangeSet<NoInfer<Row>>,
  options: {
    /** As the table's. */
    rowId?: string | readonly string[] | ((row: NoInfer<Row>) => RowId);
  } = {},
): Row[] {
  const idOf = rowIdReader<Row>(options.rowId);
  const changesStoredRows = [...deleted, ...edited.map(({ id }) => id)].some((id) => !isStandInId(id));
  // A deleted row that is not found is no error, so without this a forgotten rowId would delete nothing in silence.
  if (changesStoredRows && rows.length > 0 && rows.every((row) => isStandInId(idOf(row)))) {
    throw new Error(
      "Colonnade: the rows have no ids. Give applyChanges the table's rowId: { rowId }, its fourth argument.",
    );
  }
  const byId = columnsById(columns);
  // Under both forms of each id, since turning a million ids into text would take longer than all the rest.
  const changes = new Map<RowId, Record<string, FieldChange> | null>();
  for (const { id, fields } of [...edited, ...deleted.map((gone) => ({ id: gone, fields: null }))]) {
    for (const form of formsOf(id)) changes.set(form, fields);
  }

  // Most ids are whole numbers, and their low bits rule out most rows far sooner than a look in the map.
  const lowBits = new Uint8Array(LOW_BITS + 1);
  for (const id of changes.keys()) if (typeof id === 'number') lowBits[id & LOW_BITS] = 1;

  const next = rows.slice();
  const found = new Set<string>();
  let size = 0;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at]!;
    const id = idOf(row);
    const fields = typeof id === 'number' && !lowBits[id & LOW_BITS] ? undefined : changes.get(id);
    if (fields !== undefined && found.size === found.add(String(id)).size) {
      throw new Error(`Colonnade: more than one row has the id "${id}". Give rowId a field that is unique.`);
    }
    if (fields === null) continue;
    if (fields || size < at) next[size] = fields ? withFields(byId, row, fields) : row;
    size++;
  }
  next.length = size;
  const lost = edited.find(({ id }) => changes.get(id) && !found.has(String(id)));
  if (lost) {
    throw new SaveError(
      [{ id: lost.id, code: 'missingRow', message: ruleMessage('rowGone', undefined) }],
      `Colonnade: the edited row "${lost.id}" is not among the rows. Is rowId the table's?`,
    );
  }
  for (const { row } of added) next.push(row);
  return next;
}

function formsOf(id: RowId): RowId[] {
  const text = String(id);
  const number = String(Number(text)) === text ? [Number(text)] : [];
  return [text, ...number, ...(/^(0|-?[1-9]\d*)$/.test(text) ? [BigInt(text)] : [])];
}

export function withFields<Row>(
  byId: ReadonlyMap<string, Column<Row>>,
  row: Row,
  fields: Record<string, FieldChange>,
): Row {
  return Object.entries(fields).reduce(
    (next, [id, { to }]) => setCell(findColumn(byId, id, 'a change names'), next, to),
    row,
  );
}
