// Awkward columns, rows and queries for property tests.
import { columnsFor, defineEnum, defineValueType } from '@colonnade/columns';
import * as fc from 'fast-check';

/** What a row should hold. The random ones also hold blanks and strays. */
interface Sample {
  text: string;
  number: number;
  money: number;
  day: string;
  instant: string;
  flag: boolean;
  size: 's' | 'm' | 'l';
  sizes: Sample['size'][];
  version: { major: number };
}

const Size = defineEnum({ s: 'Small', m: 'Médium', l: 'Large' });
const Version = defineValueType<{ major: number }>({
  format: ({ major }) => `v${major.toFixed()}`,
  parse: (text) => ({ ok: true, value: { major: Number(text.slice(1)) } }),
  sortKey: ({ major }) => major,
});
const col = columnsFor<Sample>();
export const columns = [
  col.text('text'),
  col.number('number'),
  col.currency('money', { currency: (row) => (row.flag ? 'JPY' : 'USD') }),
  col.date('day'),
  col.dateTime('instant'),
  col.boolean('flag'),
  col.enum('size', Size),
  col.enum('byLabel', Size, { accessor: (row) => row.size, sortBy: 'label' }),
  col.enumList('sizes', Size),
  col.custom('version', Version),
  col.text('fragile', { accessor: (row) => row.text.toUpperCase() }),
];

// The Arabic digit is fenced off: for one number in two scripts, ICU's own order is not transitive.
const pieces = [
  'a',
  'A',
  'aa',
  'ä',
  'å',
  'b',
  'c',
  'ch',
  'h',
  'z',
  'ß',
  'ss',
  'İ',
  'Σ',
  'é',
  'e\u0301',
  ' ',
  '-',
  '\n',
  '0',
  '007',
  '9',
  '10',
  '-٣-',
  '東',
  'が',
  '😀',
  'long-shared-prefix-',
];
const text = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((parts) => parts.join(''));
const number = fc.oneof(
  fc.integer({ min: -12, max: 12 }),
  fc.double(),
  fc.constantFrom(-0, 1200.5, '12.50', 2n ** 53n + 1n, 2 ** 53, '9007199254740992.5', '-9007199254740993', -(2 ** 53)),
);
const day = fc.constantFrom('2024-03-09', '2024-03-10', '2024-03-11', '1969-12-31', new Date('2024-03-10'));
const instant = fc.integer({ min: -40, max: 40 }).map((hours) => new Date(Date.UTC(2024, 2, 10, hours)).toISOString());
const size = fc.constantFrom('s', 'm', 'l');
const values = { text, number, money: number, day, instant, flag: fc.boolean(), size };
const orOdd = (value: fc.Arbitrary<unknown>) =>
  fc.oneof(
    { arbitrary: value, weight: 6 },
    { arbitrary: fc.constantFrom(null, undefined, '', NaN, 'odd', 'Odd'), weight: 1 },
  );
export const row = fc.record({
  ...Object.fromEntries(Object.entries(values).map(([id, value]) => [id, orOdd(value)])),
  sizes: orOdd(fc.uniqueArray(size)),
  version: orOdd(fc.record({ major: fc.nat(12) })),
});

export const filter = fc.oneof(
  ...Object.entries({ ...values, sizes: size }).map(([id, any]) => {
    const value = (any as fc.Arbitrary<unknown>).filter((each) => !Number.isNaN(each));
    return fc.oneof(
      fc.record({
        id: fc.constant(id),
        op: fc.constantFrom('eq', 'ne', 'contains', 'startsWith', 'empty', 'notEmpty'),
        value,
      }),
      fc.record({ id: fc.constant(id), op: fc.constantFrom('in', 'notIn'), value: fc.array(value, { maxLength: 3 }) }),
      fc.record({
        id: fc.constant(id),
        op: fc.constant('between'),
        value: fc.tuple(fc.option(value), fc.option(value)),
      }),
    );
  }),
);
export const sort = fc.array(
  fc.record({ id: fc.constantFrom('text', ...columns.map(({ id }) => id)), desc: fc.boolean() }),
  {
    maxLength: 3,
  },
);
export const word = fc.oneof(fc.constantFrom(...pieces), fc.constantFrom('1,2', '.5', 'med', 'v1', ' 2024-03-10', '-'));
export const context = fc.record({
  locale: fc.constantFrom('en-US', 'de', 'sv', 'da', 'cs', 'tr', 'ja', 'ar-EG', 'th', 'fr-CA'),
  timeZone: fc.constantFrom('UTC', 'America/New_York', 'Asia/Kolkata'),
});

export const { condition } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 3 },
    filter,
    fc.record({ all: fc.array(tie('condition'), { maxLength: 3 }) }),
    fc.record({ any: fc.array(tie('condition'), { maxLength: 3 }) }),
    fc.record({ not: tie('condition') }),
  ),
}));
