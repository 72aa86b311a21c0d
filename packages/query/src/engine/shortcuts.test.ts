import { columnsFor } from '@colonnade/columns';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { planRows } from '../planRows';
import { queryRows } from '../queryRows';
import { plainQuery } from '../samples/plainQuery';
import { RowEngine } from './RowEngine';

const col = columnsFor();
const textOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(''));
const expectAsPlain = (columns, values, query, locale) => {
  const rows = values.map((v) => ({ v }));
  expect(queryRows(columns, rows, query, { locale }).rows).toEqual(plainQuery(columns, rows, query, { locale }).rows);
};

it('sorts as the collator does, in alphabets with letters of several characters', async () => {
  const letters = [
    ...Array.from("aAbcdeghjlnstyzZ'’ -_.åäæßøıİčñœǆĳŀ·½²йиеёεςσ\u00ad\u0301\u0306"),
    'ch',
    'dzs',
    "c'h",
    'll',
    'aa',
    '0',
    '9',
    '10',
    '1'.repeat(21),
    '2'.repeat(20),
  ];
  const locales = 'en cs sk hu da nb br cy sq hr es-u-co-trad de-u-co-phonebk lt tr th fr-CA ru uk el vi et pl'.split(
    ' ',
  );
  const texts = fc
    .subarray(letters, { minLength: 2, maxLength: 9 })
    .chain((some) => fc.array(textOf(some, 14), { maxLength: 120, size: 'max' }));
  const property = fc.property(texts, fc.constantFrom(...locales), (values, locale) =>
    expectAsPlain([col.text('v')], values, { sort: [{ id: 'v' }] }, locale),
  );
  await fc.assert(property, { seed: 1, numRuns: 600 });
}, 60_000);

it('sorts whole numbers and cents of any range', async () => {
  const near = fc.tuple(
    fc.constantFrom(0, -1e7, 2 ** 31, 1e13, 2 ** 53),
    fc.constantFrom(1, 100, 1000),
    fc.constantFrom(3, 2048, 2 ** 31),
  );
  const numbers = near.chain(([base, scale, range]) =>
    fc.array(
      fc.nat(range - 1).map((units) => (base * scale + units) / scale),
      { maxLength: 30 },
    ),
  );
  const property = fc.property(numbers, fc.boolean(), (values, desc) =>
    expectAsPlain([col.number('v')], values, { sort: [{ id: 'v', desc }] }, 'en'),
  );
  await fc.assert(property, { seed: 4, numRuns: 400 });
});

it('finds a word as in the folded text, in any script', async () => {
  const letters = [
    ...Array.from('asSß eéEİıйиΣςσかがｶﾞ가각ᄀ\u1161\u11a8ﬁf\u0301\u0306\u3099\0\u0001東'),
    '𝐀',
    '\ufeff',
    '東'.repeat(9000),
  ];
  const property = fc.property(
    fc.array(textOf(letters, 5), { maxLength: 60, size: 'max' }),
    textOf(letters.slice(0, -1), 2),
    (values, search) => {
      const [columns, rows, ctx] = [[col.text('v')], values.map((v) => ({ v })), { locale: 'en', timeZone: 'UTC' }];
      expectAsPlain(columns, values, { search }, 'en');
      // And from the index, which another search has left.
      const engine = new RowEngine();
      const ask = (query) =>
        engine
          .ask(rows, planRows(columns, query, ctx), ctx, 0)
          .advance(Infinity)
          .result();
      ask({ search: 'q' });
      Array.from(engine.matcher.prepare());
      const found = Array.from(ask({ search }).order ?? rows.keys(), (index) => rows[index]);
      expect(found).toEqual(plainQuery(columns, rows, { search }, ctx).rows);
    },
  );
  await fc.assert(property, { seed: 2, numRuns: 500 });
});

it('finds digits as in the text that a number shows', async () => {
  const column = fc.constantFrom(
    col.number('v'),
    col.number('v', { format: '0.0' }),
    col.number('v', { format: '000' }),
    col.number('v', { format: { minimumFractionDigits: 6 } }),
    col.number('v', { format: { notation: 'compact' } }),
    col.percent('v'),
    col.currency('v', { currency: 'USD' }),
    col.currency('v', { currency: 'JPY' }),
    col.currency('v', { currency: 'KWD', minorUnits: true }),
    col.currency('v', { currency: 'USD', minorUnits: true, format: { maximumFractionDigits: 0 } }),
  );
  const number = fc
    .tuple(fc.constantFrom('', '-'), textOf('0015', 6), fc.integer({ min: -7, max: 9 }))
    .map(([sign, digits, power]) => Number(`${sign}0${digits}e${power}`));
  const property = fc.property(
    column,
    fc.array(number, { maxLength: 80, size: 'max' }),
    textOf('00115.-', 4),
    (each, values, search) => expectAsPlain([each], values, { search }, 'en'),
  );
  await fc.assert(property, { seed: 3, numRuns: 1000 });
});

it('sorts texts that repeat only after very many different ones', () => {
  const values = Array.from({ length: 21_000 }, (_, at) => `t${(at * 7919) % 20_500}`);
  expectAsPlain([col.text('v')], values, { sort: [{ id: 'v', desc: true }] }, 'en');
});
