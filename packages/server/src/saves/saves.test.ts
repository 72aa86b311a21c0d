import { afterAll, beforeEach, expect, it } from 'vitest';
import { sampleShop } from './sampleShop';

const shop = await sampleShop();
const { as, run, db } = shop;
beforeEach(() => shop.reset());
afterAll(() => db.destroy());

const added = (row = {}, id = 'new-1') => [{ id, row: { number: 'A-3', ...row } }];

it('keeps every digit, day and instant', async () => {
  const { client, ask } = as(1);
  const row = {
    total: '12345678901234567890.12',
    quantity: 9007199254740993n,
    dueOn: new Date('2024-02-29T15:00:00Z'),
    sentAt: '2024-03-01T09:00',
    tags: ['a', 'b'],
  };
  await client.save({ key: 'k', added: added(row), edited: [], deleted: [] }, { timeZone: 'Asia/Tokyo' });
  expect((await ask({ offset: 2 })).rows).toMatchObject([
    { ...row, quantity: '9007199254740993', dueOn: '2024-03-01', sentAt: '2024-03-01T00:00:00.000Z' },
  ]);
});

it('is remembered for seven days', async () => {
  await as(1).save({ added: added() });
  for (const [days, left] of [
    [6, 3],
    [8, 1],
  ]) {
    await run(`update colonnade_saves set saved_at = now() - interval '${days} days'`);
    await as(1).save({});
    expect(await run('select id from colonnade_saves')).toHaveLength(left!);
  }
});
