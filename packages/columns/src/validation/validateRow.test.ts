import { columnsFor, validateRow, validateRowAsync } from 'colonnade/columns';
import * as v from 'valibot';
import { expect, it } from 'vitest';
import { z } from 'zod';

const col = columnsFor();
const en = { locale: 'en-US', timeZone: 'Europe/Berlin' };
const fail = () => {
  throw new Error('offline');
};

it.each([
  [col.text('a', { required: true }), '', 'A is required'],
  [col.boolean('a', { required: true }), false, undefined],
  [col.number('a', { min: 1 }), null, undefined],
  [col.number('a'), 'x', 'A cannot be "x"'],
  [col.currency('a', { currency: 'EUR', min: 0 }), -1, 'A must be at least €0.00'],
  [col.number('a', { max: 9007199254740992n }), '9007199254740993', 'A must be at most 9,007,199,254,740,992'],
  [col.date('a', { min: '2024-03-01', format: 'd/M/yyyy' }), '2024-02-29', 'A must be on or after 1/3/2024'],
  [col.dateTime('a', { max: '2024-05-10' }), '2024-05-10T21:59:00Z', undefined],
  [col.text('a', { maxLength: 1 }), '😀', undefined],
  [col.text('a', { maxLength: 1 }), 'ab', 'A must have at most 1 character'],
  [col.text('a', { pattern: /^\d+$/ }), 'x', 'A is not in the expected format'],
  [col.text('a', { schema: z.email('Not an address') }), 'x', 'Not an address'],
  [col.text('a', { schema: v.pipe(v.string(), v.email('Not an address')) }), 'x', 'Not an address'],
  [col.text('a', { validate: (value) => value !== null || '{header} is needed' }), '', 'A is needed'],
  [col.text('a', { validate: fail }), 'x', 'A could not be checked: offline'],
  [col.text('a', { accessor: fail, required: true }), 'x', 'A could not be checked: offline'],
])('words the first broken rule (%#)', (column, a, message) => {
  expect(validateRow([column], { a }, en)[0]?.message).toBe(message);
});

it("takes wording from the column before the context's", () => {
  const columns = [col.text('a', { required: true }), col.text('b', { required: true, messages: { required: 'B!' } })];
  expect(validateRow(columns, {}, { messages: { required: '{header} fehlt' } })).toEqual([
    { column: 'a', code: 'required', message: 'A fehlt' },
    { column: 'b', code: 'required', message: 'B!' },
  ]);
});

it('waits for asynchronous rules only in validateRowAsync', async () => {
  const columns = [
    col.text('a', { validate: async () => 'Taken' }),
    col.text('b', { validate: async () => fail() }),
    col.text('c', { schema: z.string().refine(async () => false, 'No') }),
  ];
  const row = { a: 'x', b: 'x', c: 'x' };
  expect(validateRow(columns, row)).toEqual([]);
  const messages = (await validateRowAsync(columns, row)).map(({ message }) => message);
  expect(messages).toEqual(['Taken', 'B could not be checked: offline', 'No']);
});
