import { columnsFor } from '@colonnade/columns';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { planRows } from '../planRows';
import { queryRows } from '../queryRows';
import { plainQuery } from '../samples/plainQuery';
import { Job } from './Job';
import { orderOfWords } from './radixSort';
import { FEW_TEXTS, rankTexts } from './rankTexts';
import { RowEngine } from './RowEngine';

const col = columnsFor();
const textOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(''));
const expectAsPlain = (columns, values, query, locale) => {
  const rows = values.map((v) => ({ v }));
  expect(queryRows(columns, rows, query, { locale }).rows).toEqual(plainQuery(columns, rows, query, { locale }).rows);
};

/** In a first search, and then with what another search and a rest have left. */
function expectFound(column, values, search) {
  const [columns, rows, ctx] = [[column], values.map((v) => ({ v })), { locale: 'en', timeZone: 'UTC' }];
  expectAsPlain(columns, values, { search }, 'en');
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
}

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
  const property = fc.property(texts, fc.constantFrom(...locales), (values, locale) => {
    const { compare } = new Intl.Collator(locale, { numeric: true });
    const sorted = ['', ...values]
      .sort(compare)
      .filter((text, at, all) => at === 0 || compare(all[at - 1], text) !== 0);
    // Empty texts make them too many to be left to the collator.
    const padded = [...values, ...Array.from({ length: FEW_TEXTS + 1 }, () => '')];
    const ranks = new Job(rankTexts(padded, locale)).advance(Infinity).result();
    expect(Array.from(ranks.subarray(0, values.length))).toEqual(
      values.map((value) => 1 + sorted.findIndex((text) => compare(text, value) === 0)),
    );
  });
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
    (values, search) => expectFound(col.text('v'), values, search),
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
    (each, values, search) => expectFound(each, values, search),
  );
  await fc.assert(property, { seed: 3, numRuns: 1000 });
});

it('sorts texts that repeat only after very many different ones', () => {
  const values = Array.from({ length: 21_000 }, (_, at) => `t${(at * 7919) % 20_500}`);
  expectAsPlain([col.text('v')], values, { sort: [{ id: 'v', desc: true }] }, 'en');
});

it('passes over a block of numbers only when none of them can show the digits', () => {
  const columns = [
    col.number('v'),
    col.number('v', { format: '0' }),
    col.percent('v'),
    col.currency('v', { currency: 'USD' }),
    col.currency('v', { currency: 'USD', minorUnits: true }),
  ];
  const values = [0, 5, 481, 481.6, -482, 4.82, 0.482, 48_199, 48_200, '482', 482n, 2 ** 31 + 482, 482e9];
  for (const column of columns)
    for (const value of values)
      for (const search of ['482', '00', '0', '82']) expectFound(column, [value, null], search);
});

it('finds a word of any length at any place in a text', async () => {
  const property = fc.property(
    fc.array(fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 80, size: 'max' }), {
      minLength: 1,
      size: 'max',
      maxLength: 8,
    }),
    fc.nat(40),
    fc.nat(40),
    (texts, from, length) => {
      const word = texts[0].slice(from, from + length + 1);
      // A text that differs only in the word's last letter.
      expectFound(col.text('v'), [...texts, `${word.slice(0, -1)}c`, word.toUpperCase()], word);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 400 });
});

it.each([
  [['ab', 'cd', 'bc'], 'bc'],
  [['xab', '', 'c', 'abc', ''], 'abc'],
  [['aab', 'aba', 'baa'], 'aa'],
  [['жа', 'бж', 'аб'], 'аб'],
])('finds no word that runs from one row into the next, in %j', (values, search) => {
  expectFound(col.text('v'), values, search);
});

it('searches and sorts the rows after one whose accessor throws', () => {
  const accessor = ({ v }) => {
    if (v === 'bad') throw new Error('No value.');
    return v;
  };
  expectFound(col.text('v', { accessor }), ['ad', 'bad', 'dad', 7, 'sad'], 'ad');
  expectFound(col.number('v', { accessor }), [17, 'bad', NaN, 71, 5], '7');
  expectAsPlain([col.number('v', { accessor })], [3, 'bad', NaN, -0, 1, 0], { sort: [{ id: 'v' }] }, 'en');
});

it.each([
  ['texts that hardly repeat', col.text('v'), (number, at) => `t${at % 3 ? '' : 0}${number}`],
  ['doubles', col.number('v'), (number) => number / 7],
  [
    'minor units of several currencies',
    col.currency('v', { currency: (row) => row.unit, minorUnits: true }),
    (number) => number * 1e5,
  ],
])('shows the right first rows of %s before the rest', (_, column, valueOf) => {
  const rows = Array.from({ length: 30_000 }, (_, at) => ({
    at,
    v: at % 97 ? valueOf((at * 7919) % 29_501, at) : null,
    unit: ['KWD', 'JPY', 'USD'][at % 3],
  }));
  for (const desc of [false, true]) {
    const [query, ctx] = [{ sort: [{ id: 'v', desc }] }, { locale: 'en', timeZone: 'UTC' }];
    const job = new RowEngine().ask(rows, planRows([column], query, ctx), ctx, 60);
    while (!job.value && !job.done) job.advance(0);
    const expected = plainQuery([column], rows, query, ctx).rows.map(({ at }) => at);
    expect(Array.from(job.value.order)).toEqual(expected.slice(0, 60));
    expect(Array.from(job.advance(Infinity).result().order)).toEqual(expected);
  }
});

it('sorts many numbers that start whole and end in cents or in anything', async () => {
  const stretch = fc.record({
    length: fc.constantFrom(1, 255, 5000),
    base: fc.constantFrom(0, -3e6, 5e8, 1e14),
    range: fc.constantFrom(2, 5000, 2 ** 22, 2 ** 29),
    scale: fc.constantFrom(1, 1, 100, 7),
  });
  const property = fc.property(fc.array(stretch, { maxLength: 3 }), fc.boolean(), (stretches, desc) => {
    const rows = stretches.flatMap(({ length, base, range, scale }) =>
      Array.from({ length }, (_, at) => ({ v: at % 50 === 49 ? null : (base + ((at * 40_000_003) % range)) / scale })),
    );
    rows.forEach((row, at) => (row.at = at));
    const places = (ask) =>
      ask([col.number('v')], rows, { sort: [{ id: 'v', desc }] }, { locale: 'en' }).rows.map(({ at }) => at);
    expect(places(queryRows).join()).toBe(places(plainQuery).join());
  });
  await fc.assert(property, { seed: 7, numRuns: 200 });
}, 60_000);

it('sorts numbers that come in order, in reverse, or so but for one, with ties as they came', async () => {
  const shape = fc.record({
    length: fc.constantFrom(1, 2, 257, 600, 70_000),
    step: fc.constantFrom(0, 1, -1, 0.01, -1 / 7, 6e7, -6e7),
    ties: fc.constantFrom(1, 3, 300),
    stray: fc.constantFrom(-1, 0, 255, 256, 599, 69_999),
    strayValue: fc.constantFrom(null, 'text', 0, 1e13, -1e13),
  });
  const property = fc.property(shape, fc.boolean(), ({ length, step, ties, stray, strayValue }, desc) => {
    const rows = Array.from({ length }, (_, at) => ({
      at,
      v: at === stray ? strayValue : Math.floor(at / ties) * step,
    }));
    const places = (ask) =>
      ask([col.number('v')], rows, { sort: [{ id: 'v', desc }] }, { locale: 'en' }).rows.map(({ at }) => at);
    expect(places(queryRows).join()).toBe(places(plainQuery).join());
  });
  await fc.assert(property, { seed: 8, numRuns: 200 });
}, 60_000);

it.each([2 ** 20, 2 ** 21])('orders %i whole numbers of the widest range, ties as they came', (length) => {
  const keys = Int32Array.from({ length }, (_, at) => Math.imul(at >> 1, 0x9e3779b1) >> 2);
  const order = new Job(orderOfWords(keys.slice(), -(2 ** 29), 2 ** 29 - 1)).advance(Infinity).result();
  const follows = (a, b) => keys[a] < keys[b] || (keys[a] === keys[b] && a < b);
  expect([order.length, order.findIndex((place, at) => at > 0 && !follows(order[at - 1], place))]).toEqual([
    length,
    -1,
  ]);
});

it('sorts doubles of every size and sign', async () => {
  const property = fc.property(fc.array(fc.double({ noNaN: true }), { maxLength: 40 }), fc.boolean(), (values, desc) =>
    expectAsPlain([col.number('v')], values, { sort: [{ id: 'v', desc }] }, 'en'),
  );
  await fc.assert(property, { seed: 6, numRuns: 400 });
});

it('finds a day by bare digits where its pattern is such', () => {
  const rows = [{ v: '2024-03-01' }, { v: '2024-03-02' }];
  expect(queryRows([col.date('v', { format: 'yyyyMMdd' })], rows, { search: '20240301' }).rows).toEqual([rows[0]]);
});
