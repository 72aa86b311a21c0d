import { columnsFor } from 'colonnade/columns';
import { createHandler, sqlSource } from 'colonnade/server';
import type { Kysely } from 'kysely';
import { expectTypeOf, it } from 'vitest';

declare const db: Kysely<{ notes: { id: number; text: string } }>;
const source = sqlSource(db.selectFrom('notes'), [columnsFor<{ text: string }>().text('text')]);
const target = { db, table: 'notes', user: 1 };

it('types the request, and takes the row from the source', () => {
  createHandler({
    source: async (request) => (expectTypeOf(request).toEqualTypeOf<Request>() ? source : new Response()),
    save: () => ({ ...target, editable: (row) => !!expectTypeOf(row).toEqualTypeOf<{ text: string }>() }),
  });
  createHandler({
    source,
    save: { ...target, deletable: (row) => !!expectTypeOf(row).toEqualTypeOf<{ text: string }>() },
  });
});

it('needs columns, and to know who saves', () => {
  expectTypeOf(createHandler({ source, save: target })).returns.resolves.toEqualTypeOf<Response>();
  // @ts-expect-error -- no columns
  createHandler({ source: async () => ({ rows: [] }) });
  // @ts-expect-error -- no user
  createHandler({ source, save: { db, table: 'notes' } });
});
