import { afterAll, describe, vi } from 'vitest';
import type { Tables } from '../dialects/Saving';
import { groups } from './groups';
import type { Harness } from './Harness';
import { hostileText } from './hostileText';
import { queries } from './queries';
import { saves } from './saves';
import { loadThings } from './things';

const asBound = (value: unknown) =>
  Array.isArray(value) ? JSON.stringify(value) : typeof value === 'boolean' ? Number(value) : value;

const insertBound = (db: Tables, table: string, rows: readonly Record<string, unknown>[]) =>
  db
    .insertInto(table)
    .values(rows.map((row) => Object.fromEntries(Object.entries(row).map(([name, value]) => [name, asBound(value)]))))
    .execute();

/** For tests: declares those that every dialect must pass. Await it at the top of a test file. */
export async function conformance(name: string, harness: Harness): Promise<void> {
  // Hundreds of statements, on a machine that may be busy.
  vi.setConfig({ testTimeout: 600_000 });
  const opened = await harness.open();
  const engine = { insert: insertBound, ...harness, ...opened };
  afterAll(() => opened.db.destroy());
  const things = await loadThings(engine);
  const parts = [
    ['queries', () => queries(engine, things)],
    ['groups', () => groups(engine)],
    ['hostile text', () => hostileText(engine)],
    ...(harness.shop ? [['saves', () => saves(engine)] as const] : []),
  ] as const;
  describe.each(parts)(`${name}: %s`, async (_, declare) => {
    await declare();
  });
}
