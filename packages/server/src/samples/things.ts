import { columnsFor, defineEnum } from 'colonnade/columns';
import * as fc from 'fast-check';

const Status = defineEnum({ N: 'New', A: 'Équipe 10', H: "On hold's 50%", B: 'Équipe 9' });
const Level = defineEnum([
  { value: 2, label: 'Low' },
  { value: 0, label: 'Zero' },
  { value: 10, label: 'High' },
]);

const TEXTS = [
  [
    '',
    ' ',
    'Zoë',
    'zoe',
    'Zoe\u0308',
    'ZOE',
    'Ärm',
    'Åsa',
    'Zorn',
    'b2',
    'b10',
    'b02',
    '1b',
    '50%',
    'a_b',
    'axb',
    'a\\b',
  ],
  ['Straße', 'Ørsted', 'İzmir', 'ΟΔΟΣ', 'йод', 'иод', 'ёж', 'O’Neil', "o'neil", '東京', 'ﬁn', '😀', '©', 'ｶﾞ', 'Œuvre'],
].flat();
const NUMBERS = [0, -1, 7, 12.5, 0.125, 1.005, -0.004, 1234.5, 1e-7, 999.995];
const DECIMALS = [...NUMBERS, '9007199254740993', '9007199254740992.5', '0.12345678901234567890123'];
const DAYS = ['2024-03-09', '2024-03-10', '2024-03-31', '2024-11-03', '0001-01-01', '9999-12-31'];
const INSTANTS = [
  ['2024-03-10T04:59:59.999Z', '2024-03-10T05:00:00.000Z', '2024-03-11T03:59:59.999Z', '2024-03-11T04:00:00.000Z'],
  ['2024-03-30T23:00:00.000Z', '2024-03-31T22:00:00.000Z', '2024-11-04T04:30:00.000Z', '1890-01-01T00:00:00.001Z'],
].flat();
const CODES = ['N', 'A', 'H', 'B', 'zed', 'old'];

const orBlank = <Value>(values: readonly Value[]) => fc.option(fc.constantFrom(...values), { freq: 5 });
const list = fc.option(fc.array(fc.constantFrom(...CODES), { maxLength: 3 }));

/** Rows full of what tends to go wrong, less their ids. */
export const anyThing = fc.record(
  {
    name: orBlank(TEXTS),
    status: orBlank([...CODES, '']),
    labelled: orBlank([...CODES, '']),
    level: orBlank([2, 0, 10, 5]),
    tags: list,
    marks: list,
    units: orBlank([0, -1, 7, 1234]),
    amount: orBlank(DECIMALS),
    share: orBlank(NUMBERS),
    padded: orBlank(NUMBERS),
    price: orBlank(DECIMALS),
    currency: orBlank(['EUR', 'JPY', 'KWD']),
    paid: orBlank([true, false]),
    dueOn: orBlank(DAYS),
    seenAt: orBlank(INSTANTS),
  },
  { noNullPrototype: true },
);

type Thing = (typeof anyThing extends fc.Arbitrary<infer Value> ? Value : never) & { id: number };

export const THINGS_TABLE = `create table things (
  id int primary key, name varchar, status text, labelled text, level smallint, tags text[], marks jsonb, units int,
  amount numeric, share float8, padded numeric, price numeric, currency text, paid boolean, due_on date,
  seen_at timestamptz
)`;

const col = columnsFor<Thing>();
export const thingColumns = [
  col.text('name', { total: 'max' }),
  col.enum('status', Status, { total: 'max' }),
  col.enum('labelled', Status, { sortBy: 'label', total: 'count' }),
  col.enum('level', Level),
  col.enumList('tags', Status, { total: 'count' }),
  col.enumList('marks', Status, { sortBy: 'label', hidden: true }),
  col.number('units', { total: 'average' }),
  col.number('amount', { total: 'average' }),
  col.percent('share', { total: 'sum' }),
  col.number('padded', { format: '000.0#', total: 'min' }),
  col.currency('price', { currency: (thing) => thing.currency, total: 'sum' }),
  col.boolean('paid', { total: 'min' }),
  col.date('dueOn', { total: 'max' }),
  col.dateTime('seenAt', { total: 'min' }),
];

const ids = thingColumns.map(({ id }) => id);
const WORDS = [
  '%',
  '_',
  '\\',
  '\0',
  'ss',
  'o',
  'equipe',
  '0,',
  '12.5',
  '12,5',
  '1,234',
  '1.01',
  '00',
  '-0',
  '.00',
  '35',
  '0993',
];
const word = fc.constantFrom(...WORDS, ...TEXTS, ...CODES, ...DAYS);

function filtersOn(columns: readonly string[], values: readonly unknown[], hasText = false) {
  const id = fc.constantFrom(...columns);
  const value = orBlank(values);
  const stray = fc.oneof({ arbitrary: value, weight: 5 }, { arbitrary: fc.constantFrom('zed', '\0', '5'), weight: 1 });
  return fc.oneof(
    fc.record({ id, op: fc.constantFrom('empty', 'notEmpty') }),
    fc.record({ id, op: fc.constantFrom('eq', 'ne'), value: stray }),
    fc.record({ id, op: fc.constantFrom('in', 'notIn'), value: fc.array(stray, { maxLength: 3 }) }),
    fc.record({ id, op: fc.constant('between'), value: fc.tuple(value, value) }),
    ...(hasText ? [fc.record({ id, op: fc.constantFrom('contains', 'startsWith'), value: word })] : []),
  );
}

export const anyFilter = fc.oneof(
  filtersOn(['name'], TEXTS, true),
  filtersOn(['status', 'labelled', 'tags', 'marks'], Status.values, true),
  filtersOn(['level'], Level.values, true),
  filtersOn(['units', 'amount', 'padded', 'price'], DECIMALS),
  filtersOn(['share'], NUMBERS),
  filtersOn(['paid'], [true, false], true),
  filtersOn(['dueOn'], DAYS),
  filtersOn(['seenAt'], [...DAYS, ...INSTANTS]),
);

export const anySort = fc.uniqueArray(fc.record({ id: fc.constantFrom(...ids), desc: fc.boolean() }), {
  maxLength: 3,
  selector: ({ id }) => id,
});

export const anyQuery = fc.record({
  search: fc.option(
    fc.array(word, { minLength: 1, maxLength: 2 }).map((words) => words.join(' ')),
    { nil: undefined, freq: 2 },
  ),
  searchIn: fc.option(fc.subarray(ids), { nil: undefined, freq: 2 }),
  filters: fc.array(anyFilter, { maxLength: 2 }),
  sort: anySort,
  totals: fc.subarray(thingColumns.filter(({ total }) => total).map(({ id }) => id)),
  counts: fc.subarray(ids, { maxLength: 2 }),
});
