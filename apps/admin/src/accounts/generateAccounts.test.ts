import { expect, it } from 'vitest';
import { generateAccounts } from './generateAccounts.ts';

it.each([1, 2])('makes a tree four levels deep, with no number or name twice, from seed %i', (seed) => {
  const accounts = generateAccounts(seed);
  const depths = new Map([[null, 0]]);
  for (const { id, parentId } of accounts) depths.set(id, depths.get(parentId) + 1);
  expect(new Set(depths.values())).toEqual(new Set([0, 1, 2, 3, 4]));
  expect(accounts.length).toBeGreaterThan(200);
  expect(new Set(accounts.map(({ id }) => id)).size).toBe(accounts.length);
  expect(new Set(accounts.map(({ name }) => name.toLowerCase())).size).toBe(accounts.length);
  expect(generateAccounts(seed)).toEqual(accounts);
});
