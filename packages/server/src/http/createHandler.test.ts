import { columnsFor } from 'colonnade/columns';
import { importRows } from 'colonnade/files';
import { httpSource, queryRows, type RowSource } from 'colonnade/query';
import { createHandler, sqlSource } from 'colonnade/server';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { orderColumns, sampleShop } from '../saves/sampleShop';

const shop = await sampleShop();
const { as, db } = shop;
beforeEach(() => shop.reset());
afterAll(() => db.destroy());

const SAVE = { 'content-type': 'application/json', 'colonnade-action': 'save' };
const post = (headers = {}, body: unknown = { key: 'k', deleted: [1] }) => ({
  method: 'POST',
  headers: { ...SAVE, ...headers },
  body: JSON.stringify(body),
});

describe('a query', () => {
  it.each([
    ['totl.eq=1', 'Did you mean "total"?'],
    ['secret.eq=hush', '"secret", which is not a column'],
    ['total.gt=1', '"gt", which is not an operator'],
    ['_total=total', 'Did you mean "_totals"?'],
    ['sort=-secret', '"secret", which is not a column'],
    ['sort=double', 'cannot sort'],
    ['_totals=number', 'has no total'],
    ['_counts=x', '"x", which is not a column'],
    ['_searchIn=x', '"x", which is not a column'],
    ['total.eq=abc', 'Total cannot be filtered by "abc"'],
    ['dueOn.between=2024-02-31,', '"2024-02-31"'],
    ['total.between=1', 'needs from,to'],
    ['limit=-1', 'whole number'],
    ['limit=1001', 'at most 1000'],
    ['limit=1&limit=2', 'given twice'],
    ['q=%00', 'NUL'],
    ['_locale=en_US', 'not a locale'],
    ['_timeZone=Mars/Base', 'not a time zone'],
    ['_export=pdf', 'csv or xlsx'],
    ['_export=csv&_columns=secret', 'not a column'],
    [`q=${'a'.repeat(501)}`, 'at most 500 characters'],
    [`id.in=${'1,'.repeat(1001)}`, 'at most 1,000'],
    ['id.ne=1&'.repeat(101), 'at most 100'],
  ])('is refused with its cause (%#)', async (params, cause) => {
    const response = await as(1).send(`/orders?${params}`);
    expect([response.status, response.headers.get('cache-control')]).toEqual([400, 'no-store']);
    expect((await response.json()).message).toContain(cause);
  });

  it('may be anything that a table sends', async () => {
    const { ask } = as(1);
    const ids = Array.from({ length: 1000 }, (_, at) => at + 2);
    expect((await ask({ filters: [{ id: 'id', op: 'in', value: ids }], limit: 1000 })).rows).toHaveLength(1);
    expect(await ask({ limit: 0, counts: ['status'], totals: ['total'] })).toMatchObject({ rows: [], total: 2 });
    expect((await ask({ filters: [{ id: 'status', op: 'in', value: ['stray', 'N'] }] })).total).toBe(2);
    const { next } = await ask({ limit: 1, partial: true });
    expect(await ask({ offset: 1, limit: 500, after: next, partial: true })).toMatchObject({
      rows: [{ id: 2 }],
      unserved: { sort: ['double'] },
    });
  });

  it("leaves the app's own parameters alone, and holds one with no limit to a page", async () => {
    const { send } = as(1, {}, { params: ['_v'], limits: { pageSize: 1 } });
    expect(await (await send('/orders?team=3&_v=2')).json()).toMatchObject({ rows: [{ id: 1 }], total: 2 });
  });

  it("is refused by the app's own response, returned or thrown", async () => {
    const refusal = () => new Response('Sign in first', { status: 401 });
    for (const source of [refusal, () => Promise.reject(refusal())]) {
      await expect(as(1, {}, { source }).ask()).rejects.toMatchObject({ status: 401, message: 'Sign in first' });
    }
  });

  it("logs a database's error, and tells the client nothing of it", async () => {
    const { send } = as(1, {}, { source: sqlSource(db.selectFrom('missing'), orderColumns) });
    for (const url of ['/orders', '/orders?_export=csv']) {
      const response = await send(url);
      expect([response.status, await response.json()]).toEqual([
        500,
        { message: 'Something went wrong on the server. Try again.' },
      ]);
    }
    expect(shop.errors.map(String)).toEqual(Array(2).fill(expect.stringContaining('missing')));
  });

  it("is answered in the request's language", async () => {
    const messages = (locale: string) => (locale === 'de' ? { serverBadFilterValue: 'Nicht {value}' } : undefined);
    const response = await as(1, {}, { messages }).send('/orders?total.eq=x&_locale=de');
    expect(await response.json()).toEqual({ message: 'Nicht x' });
  });

  it('may go to any source with columns', async () => {
    const columns = [columnsFor<{ quantity: bigint }>().number('quantity')];
    const rows = [0n, 1n, 2n].map((at) => ({ quantity: 2n ** 60n + at }));
    const capped: RowSource<(typeof rows)[0]> = async (query) => queryRows(columns, rows, { ...query, limit: 2 });
    const handler = createHandler({ source: Object.assign(capped, { columns }) });
    const client = httpSource('http://shop.test/', { fetch: (url, init) => handler(new Request(url, init)) });
    expect((await client({}, { signal: new AbortController().signal })).rows).toEqual(rows.slice(0, 2));
    const file = await handler(new Request(client.exportUrl({}, { format: 'csv', columns: ['quantity'] })));
    expect((await file.text()).trim().split('\n')).toHaveLength(4);
  });
});

describe('an export', () => {
  it.each(['csv', 'xlsx'] as const)('as %s has every matching row, whatever the page', async (format) => {
    await shop.run(`insert into orders (tenant, number) select 1, 'C-' || n from generate_series(1, 2500) n`);
    const { send, client } = as(1);
    const query = { search: 'C-', sort: [{ id: 'id', desc: true }], offset: 25, limit: 25 };
    const response = await send(client.exportUrl(query, { format, columns: ['number'] }));
    expect(response.headers.get('content-disposition')).toContain(`filename="orders.${format}"`);
    const { rows } = await importRows(orderColumns.slice(1, 2), await response.blob());
    expect([rows.length, rows[0]?.number]).toEqual([2500, 'C-2500']);
  });

  it('never holds a column that omits export', async () => {
    const response = await as(1).send('/orders?_export=csv&_columns=approver,number');
    expect(await response.text()).toBe('Number\r\nA-1\r\nA-2\r\n');
  });

  it('has a safe name', async () => {
    const response = await as(1, {}, { fileName: '../Büro"\r\nx: y' }).send('/orders?_export=csv', { method: 'HEAD' });
    expect(response.headers.get('content-disposition')).toBe(
      `attachment; filename="B_ro_x_ y.csv"; filename*=UTF-8''B%C3%BCro_x_%20y.csv`,
    );
  });
});

describe('a POST', () => {
  it.each([
    [415, { 'content-type': 'text/plain' }],
    [403, { 'colonnade-action': '' }],
    [403, { 'sec-fetch-site': 'cross-site' }],
    [403, { 'sec-fetch-site': 'same-site', origin: 'http://blog.shop.test' }],
    [403, { origin: 'http://other.test' }],
    [403, { origin: 'null' }],
    [200, { origin: 'http://shop.test' }],
    [200, { origin: 'https://public.test', 'sec-fetch-site': 'same-origin' }],
    [200, { origin: 'https://public.test', 'x-forwarded-host': 'public.test' }],
    [200, { origin: 'https://admin.test', 'sec-fetch-site': 'cross-site' }],
  ])('gets %i with %j', async (status, headers) => {
    const response = await as(1, {}, { origins: ['https://admin.test'] }).send('/orders', post(headers));
    expect([response.status, (await shop.numbers()).length]).toEqual([status, status === 200 ? 2 : 3]);
  });

  it.each([
    [400, [], 'must be an object'],
    [400, { deleted: [1] }, 'needs a key'],
    [400, { key: 'k', removed: [1] }, '"removed"'],
    [400, { key: 'k', added: [{ id: 1 }] }, '{ id, row }'],
    [400, { key: 'k', edited: [{ id: 1, fields: { total: 5 } }] }, '{ from, to }'],
    [400, { key: 'k', deleted: [1, '1'] }, 'twice'],
    [413, { key: 'k', deleted: [1, 2, 3] }, 'At most 2'],
  ])('gets %i for %j', async (status, body, cause) => {
    const response = await as(1, {}, { limits: { changes: 2 } }).send('/orders', post({}, body));
    expect([response.status, (await response.json()).message]).toEqual([status, expect.stringContaining(cause)]);
  });

  it('is cut off once its body passes the limit', async () => {
    const endless = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(100)) });
    const init = { ...post(), body: endless, duplex: 'half' };
    expect((await as(1, {}, { limits: { bodyBytes: 1000 } }).send('/orders', init)).status).toBe(413);
  });

  it('is the only way to write', async () => {
    const response = await as(1).send('/orders', { ...post(), method: 'PUT' });
    expect([response.status, response.headers.get('allow')]).toEqual([405, 'GET, HEAD, POST']);
  });
});
