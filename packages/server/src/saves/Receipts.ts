import { fromWireJson, toWireJson } from '@colonnade/query/internal';
import { sql } from 'kysely';
import { errorField } from '../sql/postgres/explainError';
import type { Tables } from '../sql/postgres/transactions';

const KEPT_DAYS = 7;
const PRUNED_AT_ONCE = 1000;
const UNDEFINED_TABLE = '42P01';

/** The SHA-256 of some data, in hex. */
export async function digest(data: unknown): Promise<string> {
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(toWireJson(data)));
  return Array.from(new Uint8Array(hash), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** What one user has already saved to one table. A receipt commits or rolls back with the writes that it records. */
export class Receipts<Note> {
  private readonly db: Tables;
  private readonly prefix: string;

  /** `owner` has a fixed length, so that no name can reach into another owner's. */
  constructor(db: Tables, owner: string, kind: 'set' | 'row') {
    this.db = db;
    this.prefix = `${owner}:${kind}:`;
  }

  /**
   * Takes and locks these names, and gives the notes of those that were taken before. A request that holds one of them
   * now is waited for, so of two identical requests the second finds the receipt of the first.
   */
  async claim(names: readonly string[]): Promise<Map<string, Note>> {
    if (names.length === 0) return new Map();
    const byId = new Map(names.map((name) => [this.idOf(name), name]));
    try {
      const { rows } = await sql<{ id: string; note: string | null }>`
        insert into colonnade_saves (id)
        select id from jsonb_array_elements_text(${JSON.stringify([...byId.keys()])}::text::jsonb) as ids (id) order by id
        on conflict (id) do update set saved_at = now()
        returning id, note`.execute(this.db);
      // Only `write` makes notes.
      return new Map(rows.flatMap(({ id, note }) => (note ? [[byId.get(id)!, fromWireJson(note) as Note]] : [])));
    } catch (cause) {
      if (errorField(cause, 'code') !== UNDEFINED_TABLE) throw cause;
      const fix = 'Run `await createSavesTable(db)` from colonnade/server once, as in a migration.';
      throw new Error(`Colonnade: saving needs the table colonnade_saves. ${fix}`, { cause });
    }
  }

  async write(notes: ReadonlyMap<string, Note>): Promise<void> {
    if (notes.size === 0) return;
    const byId = Object.fromEntries([...notes].map(([name, note]) => [this.idOf(name), toWireJson(note)]));
    await sql`
      update colonnade_saves set note = given.value
      from jsonb_each_text(${JSON.stringify(byId)}::text::jsonb) as given
      where id = given.key`.execute(this.db);
  }

  /** Drops old receipts, anyone's. It can drop more than a save adds, and never waits for a lock. */
  async prune(added: number): Promise<void> {
    await sql`
      delete from colonnade_saves where id in (
        select id from colonnade_saves where saved_at < now() - ${sql.lit(`${KEPT_DAYS} days`)}::interval
        limit ${sql.lit(PRUNED_AT_ONCE + added)} for update skip locked
      )`.execute(this.db);
  }

  // As JSON, so that text which a database cannot hold is escaped.
  private idOf = (name: string) => this.prefix + JSON.stringify(name);
}
