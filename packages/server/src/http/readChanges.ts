import type { ChangeSet, RowId } from '@colonnade/columns';
import type { Context } from '@colonnade/formatters';
import { translateServer } from '@colonnade/query/internal';
import { echo, Refusal } from './Refusal';

const LONGEST_KEY = 200;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isId = (id: unknown): id is RowId =>
  typeof id === 'string' ? id !== '' && !id.includes('\0') : typeof id === 'number' || typeof id === 'bigint';
const malformed = (fault: string) => new Refusal(400, `Colonnade: the change set ${fault}.`);

/** Checks that a body has the shape of a change set. Its values are for the columns to judge. */
export function readChanges<Row>(body: unknown, limit: number, ctx: Context): ChangeSet<Row> {
  if (!isRecord(body)) throw malformed('must be an object');
  const { key, added = [], edited = [], deleted = [], ...rest } = body;
  const [stray] = Object.keys(rest);
  if (stray !== undefined) throw malformed(`has "${echo(stray)}". It takes key, added, edited and deleted`);
  if (typeof key !== 'string' || key === '' || key.length > LONGEST_KEY) {
    throw malformed(`needs a key: random text of at most ${LONGEST_KEY} characters`);
  }
  if (!Array.isArray(added) || !Array.isArray(edited) || !Array.isArray(deleted)) {
    throw malformed('needs lists as added, edited and deleted');
  }
  if (added.length + edited.length + deleted.length > limit) {
    throw new Refusal(413, translateServer('serverTooManyChanges', ctx, { limit }));
  }

  const isField = (field: unknown) => isRecord(field) && 'from' in field && 'to' in field;
  const isAdded = (it: unknown) => isRecord(it) && isId(it.id) && isRecord(it.row);
  const isEdited = (it: unknown) =>
    isRecord(it) && isId(it.id) && isRecord(it.fields) && Object.values(it.fields).every(isField);
  if (!added.every(isAdded)) throw malformed('needs { id, row } for each added row');
  if (!edited.every(isEdited)) throw malformed('needs { id, fields: { column: { from, to } } } for each edited row');
  if (!deleted.every(isId)) throw malformed('needs an id for each deleted row');

  const changes: ChangeSet<Row> = { key, added, edited, deleted };
  const seen = new Set<string>();
  for (const id of [...[...changes.added, ...changes.edited].map((it) => it.id), ...changes.deleted].map(String)) {
    if (seen.has(id)) throw malformed(`names the row "${echo(id)}" twice`);
    seen.add(id);
  }
  return changes;
}
