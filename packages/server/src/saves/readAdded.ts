import { setCell, UnreadText, type ChangeIssue, type ChangeSet, type Column, type RowId } from '@colonnade/columns';
import { sameValue } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { readValue, sentValue } from '@colonnade/query/internal';
import { receivedValue } from './receivedValue';

type Values = [columnId: string, value: unknown][];

/** The receipt of an added row. */
export interface AddedNote {
  /** The id that it was given. */
  id: RowId;
  /** What the client last sent, by which to tell what it has changed since. */
  sent: Values;
  /** What those fields then held, by which to tell what anyone else has. */
  stored: Values;
}

export const valuesOf = <Row>(columns: readonly Column<Row>[], row: Row, ctx: ResolvedContext): Values =>
  columns.map((column) => [column.id, sentValue(column, readValue(column, row), ctx)]);

/** A new row from the network, with each value that is to be written in its proper form. */
export function readAdded<Row>(
  columns: readonly Column<Row>[],
  { id, row: sent }: ChangeSet<Row>['added'][number],
  ctx: ResolvedContext,
): { id: RowId; row: Row; issues: ChangeIssue[] } {
  const issues: ChangeIssue[] = [];
  let row = sent;
  for (const column of columns) {
    const given = readValue(column, row);
    const value = receivedValue(column, given, ctx);
    if (value instanceof UnreadText) issues.push({ id, column: column.id, code: 'type', message: value.message });
    else if (value !== given) row = setCell(column, row, value);
  }
  return { id, row, issues };
}

/** A row that was added before, though the client never heard so, is an edit of whatever it has changed since. */
export function changedSince<Row>(columns: readonly Column<Row>[], row: Row, note: AddedNote, ctx: ResolvedContext) {
  const [sent, stored] = [new Map(note.sent), new Map(note.stored)];
  const fields = columns.flatMap((column) => {
    const to = readValue(column, row);
    const isSame = sameValue(column, receivedValue(column, sent.get(column.id), ctx), to, ctx);
    return isSame ? [] : [[column.id, { from: stored.get(column.id), to }] as const];
  });
  return Object.fromEntries(fields);
}

/** The note with newer values for some of its stored fields. */
export const withStored = (note: AddedNote, newer: Values): AddedNote => ({
  ...note,
  stored: [...new Map([...note.stored, ...newer])],
});
