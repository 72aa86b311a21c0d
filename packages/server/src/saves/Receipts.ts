import { fromWireJson, toWireJson } from '@colonnade/query/internal';
import type { Saving, Tables } from '../dialects/Saving';

const KEPT_DAYS = 7;
const PRUNED_AT_ONCE = 1000;

/** The SHA-256 of some data, in hex. */
export async function digest(data: unknown): Promise<string> {
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(toWireJson(data)));
  return Array.from(new Uint8Array(hash), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** What one user has already saved to one table. A receipt commits or rolls back with the writes that it records. */
export class Receipts<Note> {
  private readonly saving: Saving;
  private readonly db: Tables;
  private readonly prefix: string;

  /** `owner` has a fixed length, so that no name can reach into another owner's. */
  constructor(saving: Saving, db: Tables, owner: string, kind: 'set' | 'row') {
    this.saving = saving;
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
    const rows = await this.saving.claim(this.db, [...byId.keys()]);
    // Only `write` makes notes.
    return new Map(rows.flatMap(({ id, note }) => (note ? [[byId.get(id)!, fromWireJson(note) as Note]] : [])));
  }

  async write(notes: ReadonlyMap<string, Note>): Promise<void> {
    if (notes.size === 0) return;
    const byId = Object.fromEntries([...notes].map(([name, note]) => [this.idOf(name), toWireJson(note)]));
    await this.saving.writeNotes(this.db, byId);
  }

  /** Drops old receipts, anyone's. It can drop more than a save adds, and never waits for a lock. */
  async prune(added: number): Promise<void> {
    await this.saving.prune(this.db, KEPT_DAYS, PRUNED_AT_ONCE + added);
  }

  // As JSON, so that text which a database cannot hold is escaped.
  private idOf = (name: string) => this.prefix + JSON.stringify(name);
}
