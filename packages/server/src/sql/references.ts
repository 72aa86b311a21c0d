import { TEXT, type StoredType } from '../dialects/Dialect';
import type { Column } from '@colonnade/columns';
import { cacheOf, type Reference } from '@colonnade/columns/internal';
import { sql } from 'kysely';
import type { Field, Sql } from './Field';
import { readNumeric } from './valueReader';

/** Reads a key in its own type: an array's own, or else the database's. */
export function keyReader({ recordFor, keyOf }: Reference, { family }: StoredType): (text: string) => unknown {
  return (text) => {
    const record = recordFor(text);
    return record ? keyOf(record) : family === 'integer' || family === 'numeric' ? readNumeric(text) : text;
  };
}

/** What a reference's cell shows: the row's label, else the array's, else the key. `undefined` when only a source knows. */
export function labelOf<Row>({ id, labelAt, type }: Column<Row>, fields: ReadonlyMap<string, Field>): Field['label'] {
  const reference = type.reference!;
  if (reference.isLookedUp) return undefined;
  const { dialect } = fields.get(id)!;
  const key = dialect.filled(fields.get(id)!);
  return () => {
    const labels: Sql[] = labelAt ? [dialect.filled({ kind: 'text', ref: fields.get(labelAt)!.ref })] : [];
    if (typeof reference.to !== 'function') {
      const pairs = [...cacheOf(reference)].map(([code, record]) => [code, reference.labelOf(record!)] as const);
      labels.push(
        dialect.lookedUp(
          key,
          Object.fromEntries(pairs.filter((pair) => pair.every((text) => dialect.holds(TEXT, text)))),
        ),
      );
    }
    return sql`(case when ${key} is not null then coalesce(${sql.join([...labels, key])}) end)`;
  };
}
