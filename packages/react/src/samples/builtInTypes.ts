import { columnsFor, defineEnum, type Column, type ColumnBuilder } from 'colonnade/columns';

/** What every link of the chain needs to know of one type. */
interface TypeSample {
  /** Its id is `it`. */
  column: Column<Fields>;
  /** Three values in rising order. */
  values: [unknown, unknown, unknown];
  /** The second, as `en-US` shows it. */
  shown: string;
  /** What finds the second and no other, if a search looks in this type. */
  word?: string;
  sqlType: string;
  /** What the second is in a workbook: a number, a boolean or text. */
  inSheet: number | boolean | string;
  sum?: unknown;
  /** The type that `inferColumns` gives these values. */
  inferred: string;
}

// oxlint-disable-next-line typescript/no-explicit-any -- One field stands for a value of each type.
type Fields = { id: number; it: any };

const col = columnsFor<Fields>();
const Size = defineEnum({ S: 'Small', M: 'Medium', L: 'Large' });
const depots = [
  { id: 30, name: 'Aarhus' },
  { id: 20, name: 'Bergen' },
  { id: 10, name: 'Cork' },
];
const asText = (shown: string) => ({ shown, inSheet: shown, sqlType: 'text' });

/** It does not compile until each of the builder's types has a sample. */
export const builtInTypes: Record<Exclude<keyof ColumnBuilder<Fields>, 'custom'> | 'minorUnits', TypeSample> = {
  text: { column: col.text('it'), values: ['Ash', 'Élan', 'Yew'], ...asText('Élan'), word: 'elan', inferred: 'text' },
  number: {
    column: col.number('it'),
    values: [-1, 1234.5, 7000],
    shown: '1,234.5',
    word: '1234',
    sqlType: 'numeric',
    inSheet: 1234.5,
    sum: 8233.5,
    inferred: 'number',
  },
  currency: {
    column: col.currency('it', { currency: 'EUR' }),
    values: [0.1, 12.5, 700],
    shown: '€12.50',
    word: '12.50',
    sqlType: 'numeric',
    inSheet: 12.5,
    sum: 712.6,
    inferred: 'number',
  },
  minorUnits: {
    column: col.currency('it', { currency: 'KWD', minorUnits: true }),
    values: [10, 12_500, 700_000],
    shown: 'KWD\u00a012.500',
    word: '12.500',
    sqlType: 'integer',
    inSheet: 12.5,
    sum: 712_510,
    inferred: 'number',
  },
  percent: {
    column: col.percent('it'),
    values: [0.01, 0.125, 0.9],
    shown: '12.5%',
    word: '12.5',
    sqlType: 'numeric',
    inSheet: 0.125,
    sum: 1.035,
    inferred: 'number',
  },
  date: {
    column: col.date('it'),
    values: ['1999-12-31', '2024-03-01', '2030-01-02'],
    shown: 'Mar 1, 2024',
    word: 'Mar 1, 2024',
    sqlType: 'date',
    inSheet: 45_352,
    inferred: 'date',
  },
  dateTime: {
    column: col.dateTime('it'),
    values: ['1999-12-31T01:00:00.000Z', '2024-03-01T18:00:00.000Z', '2030-01-02T03:04:00.000Z'],
    shown: 'Mar 1, 2024, 6:00 PM',
    word: 'Mar 1, 2024',
    sqlType: 'timestamptz',
    inSheet: 45_352.75,
    inferred: 'dateTime',
  },
  time: {
    column: col.time('it'),
    values: ['00:05', '18:00', '23:59:30'],
    shown: '6:00 PM',
    word: '6:00',
    sqlType: 'time',
    inSheet: 0.75,
    inferred: 'time',
  },
  duration: {
    column: col.duration('it', { unit: 'min' }),
    values: [0.5, 90, 3000],
    shown: '1 hr 30 min',
    word: '1h 30m',
    sqlType: 'interval',
    inSheet: 0.0625,
    sum: 3090.5,
    inferred: 'number',
  },
  bytes: {
    column: col.bytes('it'),
    values: [512, 1_500_000, 2e9],
    shown: '1.5 MB',
    word: '1.5 MB',
    sqlType: 'bigint',
    inSheet: 1_500_000,
    sum: 2_001_500_512,
    inferred: 'number',
  },
  url: {
    column: col.url('it'),
    values: ['http://a.example', 'https://b.example/x?y=1', 'https://c.example'],
    ...asText('https://b.example/x?y=1'),
    word: 'b.example',
    inferred: 'url',
  },
  email: {
    column: col.email('it'),
    values: ['a@x.example', 'sales+eu@x.example', 'z@x.example'],
    ...asText('sales+eu@x.example'),
    word: 'sales',
    inferred: 'email',
  },
  phone: {
    column: col.phone('it'),
    values: ['+1 555 0100', '+44 (0)20 7946 0000', '030 555010'],
    ...asText('+44 (0)20 7946 0000'),
    word: '7946',
    inferred: 'text',
  },
  image: {
    column: col.image('it'),
    values: ['/a.png', '/b.png', '/c.png'],
    ...asText('/b.png'),
    word: 'b.png',
    inferred: 'text',
  },
  tags: {
    column: col.tags('it'),
    values: [['007'], ['late', 'paid, in part'], ['new']],
    ...asText('late, "paid, in part"'),
    sqlType: 'text[]',
    word: 'part',
    inferred: 'tags',
  },
  // A boolean has only two values, so its last is blank.
  boolean: {
    column: col.boolean('it'),
    values: [false, true, null],
    shown: 'Yes',
    sqlType: 'boolean',
    inSheet: true,
    inferred: 'boolean',
  },
  enum: {
    column: col.enum('it', Size),
    values: ['S', 'M', 'L'],
    ...asText('Medium'),
    word: 'medium',
    inferred: 'text',
  },
  enumList: {
    column: col.enumList('it', Size),
    values: [['S'], ['M'], ['L']],
    ...asText('Medium'),
    sqlType: 'text[]',
    word: 'medium',
    inferred: 'tags',
  },
  reference: {
    column: col.reference('it', { to: depots, label: 'name' }),
    values: [30, 20, 10],
    ...asText('Bergen'),
    sqlType: 'integer',
    word: 'bergen',
    inferred: 'number',
  },
};

/** The sample's values out of order, and a blank. A row's id is its value's place, from 1. */
export const rowsOf = ({ values }: TypeSample): Fields[] =>
  [2, 3, 0, 1].map((at) => ({ id: at + 1, it: values[at] ?? null }));
