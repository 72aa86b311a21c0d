import type { Saving } from '../dialects/Saving';
import type { RowId } from '@colonnade/columns';
import { sql } from 'kysely';
import { notUnique } from './errors';
import { replaceNumbers } from './exactJson';
import type { Field } from './Field';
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
function storedText({ kind, dialect, stored: { type } }: Field, part: unknown): string | undefined {
  if (typeof part !== 'string' && typeof part !== 'boolean') return undefined;
  const text = String(part);
  if (dialect.holds(type, text)) return text;
  // An instant or a flag that is stored as a number.
  const number = kind === 'instant' ? Date.parse(text) : kind === 'boolean' ? Number(text === 'true') : NaN;
  return dialect.holds(type, String(number)) ? String(number) : undefined;
}

/** Those of these rows that are in the scope, by the text of the id that was asked for. The database compares them. */
export async function findRows<Row>(
  ids: readonly RowId[],
  { view, run }: Pick<Session<Row>, 'view' | 'run'>,
  saving: Saving,
): Promise<Map<string, Found<Row>>> {
  const { key } = view;
  const possible = [...new Set(ids.map(String))].flatMap((id) => {
    const parts = partsOf(id, key.length);
    const texts = key.map((field, at) => storedText(field, parts[at]));
    return texts.every((text) => text !== undefined) ? [{ id, texts }] : [];
  });
  const names = key.map((_, at) => `k${at}`);
  const exact = sql.join(key.map(({ stored }, at) => sql`${saving.keyText(stored.ref)} as ${sql.raw(names[at]!)}`));

  const found = new Map<string, Found<Row>>();
  for (let start = 0; start < possible.length; start += IDS_AT_ONCE) {
    const batch = possible.slice(start, start + IDS_AT_ONCE);
    const lists = key.map((_, at) => batch.map(({ texts }) => texts[at]!));
    const records = await run(
      ['place', ...names, ...view.aliases],
      sql`
      select given.place, ${exact}, ${view.selectList} from ${view.from}
      ${saving.joinIds(key, lists)}`,
    );
    for (const record of records) {
      const { id } = batch[Number(record.place) - 1]!;
      if (found.has(id)) throw notUnique(key, id);
      found.set(id, { row: view.toRow(record), key: names.map((name) => record[name]!) });
    }
  }
  return found;
}
