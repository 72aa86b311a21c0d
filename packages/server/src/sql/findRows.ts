import type { RowId } from '@colonnade/columns';
import { sql } from 'kysely';
import { allOf } from './conditions';
import { notUnique } from './errors';
import { replaceNumbers } from './exactJson';
import type { Field, Sql } from './Field';
import { arrayOf, exactText, isIn } from './postgres/dialect';
import { holds } from './postgres/holds';
import type { Session } from './Session';

/** The values that make up a row's id, as the database writes them. */
export type Key = readonly string[];

/** A row within the scope. */
export interface Found<Row> {
  row: Row;
  key: Key;
}

const IDS_AT_ONCE = 5000;

export const idOfKey = (key: Key): RowId => (key.length === 1 ? key[0]! : JSON.stringify(key));

export function partsOf(id: string, length: number): unknown[] {
  if (length === 1) return [id];
  try {
    const parts: unknown = JSON.parse(replaceNumbers(id, (digits) => `"${digits}"`));
    return Array.isArray(parts) && parts.length === length ? parts : [];
  } catch {
    return [];
  }
}

/** A part of an id as the database reads it, or `undefined` when no row could have it. */
function storedText({ kind, stored: { type } }: Field, part: unknown): string | undefined {
  if (typeof part !== 'string' && typeof part !== 'boolean') return undefined;
  const text = String(part);
  if (holds(type, text)) return text;
  // An instant or a flag that is stored as a number.
  const number = kind === 'instant' ? Date.parse(text) : kind === 'boolean' ? Number(text === 'true') : NaN;
  return holds(type, String(number)) ? String(number) : undefined;
}

/** A row shows only the day or the millisecond of a timestamp, so its id stands for all of that. */
const stepOf = ({ kind, stored }: Field) =>
  stored.type.family === 'timestamp' ? (kind === 'day' ? '1 day' : kind === 'instant' && '1 ms') : false;

function matches(field: Field, given: Sql, texts: readonly string[]): Sql {
  const [{ ref }, step] = [field.stored, stepOf(field)];
  if (step) return sql`${ref} >= ${given} and ${ref} < ${given} + ${sql.lit(step)}::interval`;
  // The list says the same as the join, but it can be pushed down into a grouped base.
  return sql`${ref} = ${given} and ${isIn(ref, texts)}`;
}

/** Those of these rows that are in the scope, by the text of the id that was asked for. The database compares them. */
export async function findRows<Row>(
  ids: readonly RowId[],
  { view, run }: Pick<Session<Row>, 'view' | 'run'>,
): Promise<Map<string, Found<Row>>> {
  const { key } = view;
  const possible = [...new Set(ids.map(String))].flatMap((id) => {
    const parts = partsOf(id, key.length);
    const texts = key.map((field, at) => storedText(field, parts[at]));
    return texts.every((text) => text !== undefined) ? [{ id, texts }] : [];
  });
  const names = key.map((_, at) => `k${at}`);
  const exact = sql.join(key.map(({ stored }, at) => sql`${exactText(stored.ref)} as ${sql.raw(names[at]!)}`));

  const found = new Map<string, Found<Row>>();
  for (let start = 0; start < possible.length; start += IDS_AT_ONCE) {
    const batch = possible.slice(start, start + IDS_AT_ONCE);
    const lists = key.map((_, at) => batch.map(({ texts }) => texts[at]!));
    const records = await run(
      ['place', ...names, ...view.aliases],
      sql`
      select given.place, ${exact}, ${view.selectList} from ${view.from}
      join unnest(${sql.join(key.map(({ stored }, at) => arrayOf(lists[at]!, stored.type)))})
        with ordinality as given (${sql.raw(names.join(', '))}, place)
      on ${allOf(key.map((field, at) => matches(field, sql.raw(`given.${names[at]}`), lists[at]!)))}`,
    );
    for (const record of records) {
      const { id } = batch[Number(record.place) - 1]!;
      if (found.has(id)) throw notUnique(key, id);
      found.set(id, { row: view.toRow(record), key: names.map((name) => record[name]!) });
    }
  }
  return found;
}
