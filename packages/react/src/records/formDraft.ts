import { setCell, UnreadText, type Column, type FieldChange } from '@colonnade/columns';
import {
  checkEdit,
  columnsOfNewRow,
  errorMessage,
  isBlankValue,
  isEditable,
  sameValue,
} from '@colonnade/columns/internal';
import type { EditIssue } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import type { StandardSchemaV1 } from '@standard-schema/spec';

/** By column id, what was entered in each touched field and what it held before, the latest last. */
export type Entries = ReadonlyMap<string, FieldChange>;

export interface FormSetup<Row> {
  columns: readonly Column<Row>[];
  shown: readonly Column<Row>[];
  base: Row;
  isNew: boolean;
  schema: StandardSchemaV1 | undefined;
  ctx: ResolvedContext;
}

/** The record that a form's entries make, what they change in it, and the way to check it. */
export function formDraft<Row>({ columns, shown, base, isNew, schema, ctx }: FormSetup<Row>, entries: Entries) {
  let row = base;
  const changed: [string, FieldChange][] = [];
  // Every field that the user can mend is checked, touched or not.
  const entered = new Map(shown.filter(isEditable).map((column) => [column.id, fieldValue(column, base)]));
  for (const [id, entry] of entries) {
    const column = shown.find((each) => each.id === id);
    if (!column || !isEditable(column)) continue;
    entered.set(id, entry.to);
    if (entry.to instanceof UnreadText) continue;
    if (!sameValue(column, entry.from, entry.to, ctx)) changed.push([id, entry]);
    try {
      if (!sameValue(column, fieldValue(column, row), entry.to, ctx)) row = setCell(column, row, entry.to);
    } catch (error) {
      entered.set(id, new UnreadText('', errorMessage(error)));
    }
  }

  // A stored value that does not fit its type, such as a retired code, is kept as long as it is left alone.
  const counts = ({ code, column = '' }: EditIssue) =>
    isNew || code !== 'type' || entries.has(column) || !entered.has(column);
  // So is a key whose record has gone, or a choice that is no longer allowed, unless this edit is the cause.
  for (const { id, to, allowed, required } of shown) {
    const isKept = (to ?? allowed) && !isNew && !entries.has(id);
    if (isKept && !(required && isBlankValue(entered.get(id)))) entered.delete(id);
  }

  function check(): { now: EditIssue[]; later: Promise<EditIssue[]> | undefined } {
    const edit = { before: isNew ? undefined : base, after: row, entered };
    const found = checkEdit(isNew ? columnsOfNewRow(columns) : columns, edit, schema, ctx);
    const waits = found.filter((each) => each instanceof Promise);
    return {
      now: found.flatMap((each) => (each instanceof Promise ? [] : each)).filter(counts),
      later: waits.length > 0 ? Promise.all(waits).then((lists) => lists.flat().filter(counts)) : undefined,
    };
  }

  return { row, base, entries, fields: Object.fromEntries(changed), check };
}

export type FormDraft<Row> = ReturnType<typeof formDraft<Row>>;

/** A column's value in a row, or `null`. An accessor may well throw on a record that is only half filled in. */
export function fieldValue<Row>(column: Column<Row>, row: Row): unknown {
  try {
    return column.get(row) ?? null;
  } catch {
    return null;
  }
}
