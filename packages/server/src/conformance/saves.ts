import { extendColumns } from 'colonnade/columns';
import { createSavesTable, sqlSource } from 'colonnade/server';
import { CamelCasePlugin } from 'kysely';
import { beforeEach, describe, expect, it } from 'vitest';
import * as z from 'zod';
import { edit } from '../samples/served';
import { orderColumns, sampleShop } from '../saves/sampleShop';
import type { Engine } from './Harness';

const anyText = expect.any(String);
const UNCHANGED = ['A-1', 'A-2', 'B-1'];
const added = (row = {}, id = 'new-1') => [{ id, row: { number: 'A-3', ...row } }];

export async function saves({ db, dialect, shop: tables, differences = [] }: Engine) {
  const shop = await sampleShop({ db, dialect, ...tables! });
  const { as, run, numbers } = shop;
  // A driver may give a decimal as text.
  const totals = async (text: string) => (await run(text)).map((row) => ({ ...row, total: Number(row.total) }));
  beforeEach(() => shop.reset());

  describe('a save', () => {
    it('adds, edits and deletes, and the next query shows it', async () => {
      const { save, ask } = as(1);
      expect(await save({ added: added(), edited: [edit(1, 'total', 10, 12.5)], deleted: [2] })).toEqual([]);
      expect(await ask({ sort: [{ id: 'number', desc: true }], totals: ['total'] })).toMatchObject({
        rows: [
          { number: 'A-3', status: 'N' },
          { number: 'A-1', total: 12.5 },
        ],
        total: 2,
        totals: { total: [{ value: 12.5 }] },
      });
    });

    it('is off until it is switched on, and so are adding and deleting', async () => {
      await expect(as(1, {}, { save: undefined }).save({ deleted: [1] })).rejects.toMatchObject({ status: 403 });
      const issues = await as(1, { add: undefined, delete: undefined }).save({ added: added(), deleted: [1] });
      expect(issues.map(({ id, code }) => [id, code])).toEqual([
        ['new-1', 'notAllowed'],
        [1, 'notAllowed'],
      ]);
    });

    it.each([
      ['approver', 'Ann', 'readOnly'],
      ['double', 20, 'readOnly'],
      ['id', 1, 'readOnly'],
      ['supplier.name', null, 'readOnly'],
      ['secret', 'hush', 'unknownColumn'],
      ['__proto__', null, 'unknownColumn'],
    ])('refuses to change %s', async (column, from, code) => {
      expect(await as(1).save({ edited: [edit(1, column, from, 7)] })).toMatchObject([{ id: 1, column, code }]);
    });

    it("passes over a new row's read-only and undeclared fields", async () => {
      const row = {
        ...(!differences.includes('writableRowId') && { id: 1_700_000_000_000 }),
        approver: 'Me',
        secret: 'x',
        status: null,
      };
      expect(await as(1).save({ added: added(row) })).toEqual([]);
      expect(await run('select approver, secret, status from orders where id = 4')).toEqual([
        { approver: null, secret: null, status: 'N' },
      ]);
    });

    it("runs the columns' rules and the schema", async () => {
      const { save } = as(1, { schema: z.object({ number: z.string().startsWith('A', 'Starts with A') }) });
      expect(await save({ edited: [edit(1, 'total', 10, -1), edit(2, 'number', 'A-2', 'Z')] })).toMatchObject([
        { id: 1, column: 'total', code: 'min' },
        { id: 2, column: 'number', message: 'Starts with A' },
      ]);
      expect(await as(1).save({ added: added({ number: { a: 1 } }) })).toMatchObject([{ code: 'type' }]);
      expect(await as(1).save({ added: added({ status: 'X' }) })).toMatchObject([{ code: 'type' }]);
    });

    it("does not take the client's word for a read-only field that a rule reads", async () => {
      const columns = extendColumns(orderColumns, {
        status: { validate: (status, { approver }) => status !== 'A' || !!approver || 'Needs an approver' },
      });
      const { save } = as(1, {}, { source: shop.sourceOf(1, columns) });
      expect(await save({ added: added({ status: 'A', approver: 'Me' }) })).toMatchObject([{ column: 'status' }]);
      expect(await numbers()).toEqual(UNCHANGED);
    });

    it('asks editable and deletable about the stored row', async () => {
      const { save } = as(1, { editable: ({ approver }) => !approver, deletable: ({ approver }) => !approver });
      expect(await save({ edited: [edit(1, 'total', 10, 1)] })).toMatchObject([{ column: 'total', code: 'readOnly' }]);
      expect(await save({ deleted: [1] })).toMatchObject([{ id: 1, code: 'notAllowed' }]);
      expect(await save({ deleted: [2] })).toEqual([]);
    });

    it("reports someone else's change on its cell, and lets other fields pass", async () => {
      await run('update orders set total = 11 where id = 1');
      expect(await as(1).save({ edited: [edit(1, 'total', 10, 12)] })).toMatchObject([
        { id: 1, column: 'total', code: 'conflict', current: 11 },
      ]);
      expect(await as(1).save({ edited: [edit(1, 'number', 'A-1', 'A-9')] })).toEqual([]);
    });

    it('lets one of two edits at once win', async () => {
      const results = await Promise.all([1, 2].map((to) => as(1).save({ edited: [edit(1, 'total', 10, to)] })));
      expect(results.flat()).toMatchObject([{ code: 'conflict' }]);
    });

    it('stores a joined column through write', async () => {
      const named = (name: unknown) => db.selectFrom('suppliers').select('id').where('name', '=', name);
      const { save, ask } = as(1, { write: { 'supplier.name': (name) => ({ supplier_id: named(name) }) } });
      expect(await save({ edited: [edit(1, 'supplier.name', null, 'Birch')] })).toEqual([]);
      expect((await ask()).rows[0]).toMatchObject({ supplierId: 2 });
    });

    it("works with CamelCasePlugin, inside the app's own transaction", async () => {
      await db
        .withPlugin(new CamelCasePlugin())
        .transaction()
        .execute(async (trx) => {
          const columns = orderColumns.filter(({ id }) => id !== 'supplier.name');
          const { save } = as(1, { db: trx }, { source: sqlSource(trx.selectFrom('orders'), columns, { dialect }) });
          expect(await save({ added: added({ number: 'A-1' }) })).toMatchObject([{ code: 'unique' }]);
          expect(await save({ added: added({ dueOn: '2024-01-02' }) })).toEqual([]);
        });
      expect(await numbers()).toEqual([...UNCHANGED, 'A-3']);
    });
  });

  describe('a violation', () => {
    it.each([
      ['number', 'A-1', 'A-2', 'unique', 'Another row already has this value for Number'],
      ['status', 'N', null, 'required', 'Status is required'],
      ['total', 10, 13, 'check', 'Total is not valid'],
      ['supplierId', null, 9, 'reference', expect.stringContaining('refers to something that does not exist')],
      ['quantity', null, 1e30, 'range', 'Quantity cannot hold this value'],
      ['number', 'A-1', 'A\0', 'range', 'Number cannot hold this value'],
    ])('of %s is worded on its cell, and undoes the rest', async (column, from, to, code, message) => {
      const edited = [edit(2, 'total', 20, 21), edit(1, column, from, to)];
      const issues = await as(1).save({ edited });
      const isTaken = column === 'quantity' && differences.includes('noNumberRange');
      const isUnnamed = code === 'reference' && differences.includes('unnamedReference');
      expect(issues).toEqual(
        isTaken ? [] : [{ id: 1, code, ...(isUnnamed ? { message: anyText } : { column, message }) }],
      );
      expect(await totals('select total from orders where id = 2')).toEqual([{ total: isTaken ? 21 : 20 }]);
    });

    it('by a delete is worded on its row', async () => {
      await db.insertInto('lines').values({ order_id: 1 }).execute();
      expect(await as(1).save({ deleted: [1] })).toEqual([
        { id: 1, code: 'inUse', message: 'Other records depend on this row' },
      ]);
    });
  });

  describe('a retry', () => {
    it('is applied once, even at the same time', async () => {
      const send = () => as(1).save({ key: 'k', added: added(), edited: [edit(1, 'total', 10, 11)] });
      expect(await Promise.all([send(), send()])).toEqual([[], []]);
      await run('update orders set total = 10 where id = 1');
      expect(await send()).toEqual([]);
      expect(await numbers()).toEqual([...UNCHANGED, 'A-3']);
      expect(await totals('select total from orders where id = 1')).toEqual([{ total: 10 }]);
    });

    it('of a refused save is tried afresh', async () => {
      const send = () => as(1).save({ key: 'k', added: added({ number: 'A-2' }) });
      expect(await send()).toHaveLength(1);
      await run('delete from orders where id = 2');
      expect(await send()).toEqual([]);
      expect(await numbers()).toEqual(['A-1', 'B-1', 'A-2']);
    });

    it('with other changes under the same key is refused', async () => {
      await as(1).save({ key: 'k', deleted: [1] });
      await expect(as(1).save({ key: 'k', deleted: [2] })).rejects.toMatchObject({ status: 409 });
    });

    it("of a new row in another set keeps the user's later change and everyone else's", async () => {
      const { save } = as(1);
      await Promise.all([save({ added: added({ total: 1 }) }), save({ added: added({ total: 1 }) })]);
      await run(`update orders set status = 'A' where number = 'A-3'`);
      expect(await save({ added: added({ total: 2 }) })).toEqual([]);
      expect(await save({ added: added({ total: 1 }) })).toEqual([]);
      expect(await totals('select status, total from orders where id > 3')).toEqual([{ status: 'A', total: 1 }]);
    });

    it('of a new row meets a conflict once', async () => {
      const { save } = as(1);
      await save({ added: added({ total: 1 }) });
      await run('update orders set total = 5 where id = 4');
      expect(await save({ added: added({ total: 2 }) })).toMatchObject([{ id: 'new-1', code: 'conflict', current: 5 }]);
      expect(await save({ added: added({ total: 2 }) })).toEqual([]);
      expect(await totals('select total from orders where id > 3')).toEqual([{ total: 2 }]);
    });

    it("is not mistaken for another user's", async () => {
      for (const tenant of [1, 2]) await as(tenant).save({ key: 'k', added: added() });
      expect(await numbers()).toEqual([...UNCHANGED, 'A-3', 'A-3']);
    });

    it('needs its table, and the log says what to run', async () => {
      await run('drop table colonnade_saves');
      const failure = await as(1)
        .save({})
        .catch((error: unknown) => error);
      await createSavesTable(db, { dialect });
      expect(failure).toMatchObject({ status: 500, message: 'Something went wrong on the server. Try again.' });
      expect(String(shop.errors)).toContain('createSavesTable(db)');
    });
  });

  describe('a tenant', () => {
    it("neither sees, counts nor exports another's rows", async () => {
      const { ask, send, client } = as(2);
      expect(await ask({ counts: ['status'], totals: ['total'] })).toMatchObject({
        rows: [{ number: 'B-1' }],
        total: 1,
        counts: { status: [{ count: 1 }] },
        totals: { total: [{ value: 500 }] },
      });
      expect((await ask({ filters: [{ id: 'tenant', op: 'eq', value: 1 }] })).total).toBe(0);
      const file = await send(client.exportUrl({}, { format: 'csv', columns: ['number'] }));
      expect(await file.text()).toBe('Number\r\nB-1\r\n');
    });

    it("can neither change nor delete another's rows, nor tell them from none", async () => {
      for (const id of [1, 99, 'x']) {
        expect(await as(2).save({ edited: [edit(id, 'number', 'guess', 'B-9')] })).toEqual([
          { id, code: 'missingRow', message: 'This row no longer exists' },
        ]);
        expect(await as(2).save({ deleted: [id] })).toEqual([]);
      }
      expect(await numbers()).toEqual(UNCHANGED);
    });

    it('can neither create a row for another nor move one there', async () => {
      const row = added({ tenant: 1 });
      expect(await as(2, { fixed: {} }).save({ added: row })).toMatchObject([{ code: 'outOfScope' }]);
      expect(await as(2).save({ edited: [edit(3, 'tenant', 2, 1)] })).toMatchObject([{ id: 3, code: 'outOfScope' }]);
      expect(await as(2).save({ added: row })).toEqual([]);
      expect(await run('select number from orders where tenant = 2 order by id')).toEqual([
        { number: 'B-1' },
        { number: 'A-3' },
      ]);
    });

    it('is not reached through an id that tenants share', async () => {
      await run(`update orders set number = 'A-1' where id = 3`);
      const base = db.selectFrom('orders').where('tenant', '=', 1);
      const source = sqlSource(base, orderColumns.slice(1, 4), { rowId: 'number', dialect });
      await expect(as(1, {}, { source }).save({ deleted: ['A-1'] })).rejects.toMatchObject({ status: 500 });
      expect(await numbers()).toHaveLength(3);
      expect(String(shop.errors)).toContain('must be unique');
    });
  });
}
