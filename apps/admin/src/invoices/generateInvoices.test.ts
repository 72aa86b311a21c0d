import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { generateAccounts } from '../accounts/generateAccounts.ts';
import { generateInvoices } from './generateInvoices.ts';

it.each([
  [1, 'f2452261a8d8c0bf24e54e15f8baf84ad921ebe035907d76ec4d65a4e7c25ed1'],
  [7, '5d93debfec53c61fc735d81e6908f6e115db5246cb31971fd5e339fcc5ae48f2'],
])('keeps the values that release 0.1.0 made from seed %i', (seed, sha256) => {
  const released = generateInvoices(1200, seed).map(
    ({ accountId: _id, account: _account, tags: _tags, ...rest }) => rest,
  );
  expect(createHash('sha256').update(JSON.stringify(released)).digest('hex')).toBe(sha256);
});

it('books nearly every invoice, to an account with no children, and tags some', () => {
  const accounts = generateAccounts();
  const leaves = accounts.filter(({ id }) => !accounts.some(({ parentId }) => parentId === id));
  const names = new Map(leaves.map(({ id, name }) => [id, name]));
  const booked = generateInvoices(1200).filter(({ accountId }) => accountId !== null);
  expect(booked.length).toBeGreaterThan(1100);
  expect(booked.map(({ accountId }) => names.get(accountId))).toEqual(booked.map(({ account }) => account.name));
  expect(booked.filter(({ tags }) => tags.length > 0).length).toBeGreaterThan(300);
});
