import {
  DAY,
  compareNumeric,
  dayToIso,
  fold,
  leadingDay,
  timeToIso,
  toDecimalText,
  toNumeric,
  toTime,
  zoneOffset,
  type Numeric,
} from '@colonnade/formatters/internal';
import { shiftBucket, shiftPeriod, type Period } from '@colonnade/query/internal';
import { SqlSetupError } from '../../sql/errors';
import { formOf, isEpoch, readMoment } from './moments';
import { orderKey } from './orderKey';

/** What `sqlite` needs of a database: a `Database` of `better-sqlite3`, or a `DatabaseSync` of `node:sqlite`. */
export interface SqliteFunctions {
  /** Whether a transaction is open, in `better-sqlite3`. */
  readonly inTransaction?: boolean;
  /** The same in `node:sqlite`. */
  readonly isTransaction?: boolean;
  /** Registers a function. */
  function(name: string, options: never, run: never): unknown;
  /** Registers an aggregate. */
  aggregate(name: string, options: never): unknown;
}

type Cell = string | number | bigint | null;

/** `units` of the last of `scale` decimals. */
type Decimal = readonly [units: bigint, scale: number];

const ten = (power: number) => 10n ** BigInt(power);
const numberIn = (value: Cell) => (value === null ? undefined : toNumeric(value));

function decimalOf(value: Numeric): Decimal {
  if (typeof value === 'bigint') return [value, 0];
  const [whole, fraction = ''] = toDecimalText(value).split('.');
  return [BigInt(whole! + fraction), fraction.length];
}

const textOf = ([units, scale]: Decimal) => toDecimalText(units, -scale);

function add(sum: Decimal | undefined, value: Cell): Decimal | undefined {
  const number = numberIn(value);
  if (number === undefined) return sum;
  const [[a, aScale], [b, bScale]] = [sum ?? [0n, 0], decimalOf(number)];
  return aScale >= bScale ? [a + b * ten(aScale - bScale), aScale] : [a * ten(bScale - aScale) + b, bScale];
}

/** Halves round away from zero. */
function divide([units, scale]: Decimal, count: bigint, decimals: number): Decimal {
  const [above, below] = [units * ten(decimals) * 2n, count * ten(scale)];
  return [(above + (units < 0n ? -below : below)) / (2n * below), decimals];
}

function mean(sum: Cell, count: Cell): Cell {
  if (sum === null || !count) return null;
  const decimal = decimalOf(sum);
  return textOf(divide(decimal, BigInt(count), Math.max(decimal[1] + 2, 4)));
}

const sumOf = (...values: Cell[]) => written(values.reduce(add, undefined));
const written = (sum: Decimal | undefined) => (sum ? textOf(sum) : null);

/** An integer where 64 bits hold it, and otherwise the nearest float. */
export function asNumber(value: Cell): Cell {
  const number = numberIn(value);
  if (number === undefined) return null;
  const text = toDecimalText(number);
  return /^-?\d{1,19}$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text) ? BigInt(text) : Number(text);
}

function iso(value: Cell, form: string): Cell {
  const moment = readMoment(value, form);
  return moment === undefined ? null : new Date(moment).toISOString();
}

const FUNCTIONS = {
  fold: (text: Cell) => (text === null ? null : fold(String(text))),
  order: (text: Cell, locale: string) => (text === null ? null : orderKey(locale)(String(text))),
  number: asNumber,
  add: sumOf,
  mean,
  times(value: Cell, factor: number) {
    const number = numberIn(value);
    if (number === undefined) return null;
    const [[a, aScale], [b, bScale]] = [decimalOf(number), decimalOf(factor)];
    return asNumber(textOf([a * b, aScale + bScale]));
  },
  digits(value: Cell, shift: Cell, width: Cell, min: Cell, max: Cell) {
    const number = numberIn(value);
    if (number === undefined) return null;
    const scaled = decimalOf(toDecimalText(number, Number(shift)));
    const [, sign, whole = '', fraction = ''] = /^(-?)(\d+)\.?(\d*)$/.exec(
      textOf(max === null ? scaled : divide(scaled, 1n, Number(max))),
    )!;
    const decimals = fraction.padEnd(Number(min), '0');
    return `${sign}${whole.padStart(Number(width), '0')}${decimals && '.'}${decimals}`;
  },
  bucket(value: Cell, width: number) {
    const number = numberIn(value);
    if (number === undefined) return typeof value === 'number' ? value : null;
    const key = shiftBucket(number, width, 0);
    return asNumber(typeof key === 'object' ? key.digits : key);
  },
  iso,
  /** As `iso`, for a column that is compared as it stands, where a value of another form would be out of place. */
  checked(value: Cell, form: string) {
    const text = iso(value, form);
    if (text === null || (isEpoch(form) ? typeof value !== 'string' : formOf(value) === form)) return text;
    throw new SqlSetupError(
      'Colonnade: a column holds dates in more than one form, so they do not sort. ' +
        "Store one form, or map the column to an expression such as strftime('%Y-%m-%dT%H:%M:%fZ', …).",
    );
  },
  day(value: Cell) {
    const day = typeof value === 'string' ? leadingDay(value) : undefined;
    return day === undefined
      ? typeof value === 'string'
        ? null
        : (iso(value, '')?.toString().slice(0, 10) ?? null)
      : dayToIso(day);
  },
  time(value: Cell) {
    const time = toTime(value);
    return time === undefined ? null : timeToIso(time);
  },
  period(value: Cell, form: string, period: Period, timeZone: string) {
    const moment = readMoment(value, form);
    return moment === undefined
      ? null
      : dayToIso(shiftPeriod(Math.floor((moment + zoneOffset(moment, timeZone)) / DAY), period, 0));
  },
};

// Each state is an object, since a driver takes `undefined` for no change.
const AGGREGATES = {
  sum: {
    start: () => ({}),
    step: ({ sum }: { sum?: Decimal }, value: Cell) => ({ sum: add(sum, value) }),
    result: ({ sum }: { sum?: Decimal }) => written(sum),
  },
  median: {
    start: () => [],
    step(values: Numeric[], value: Cell) {
      const number = numberIn(value);
      if (number !== undefined) values.push(number);
      return values;
    },
    result(values: Numeric[]) {
      values.sort(compareNumeric);
      return mean(sumOf(values[(values.length - 1) >> 1] ?? null, values[values.length >> 1] ?? null), 2);
    },
  },
  first: {
    start: () => [],
    step: (seen: Cell[], value: Cell) => (seen.length > 0 ? seen : [value]),
    result: ([value = null]: Cell[]) => value,
  },
};

// Each driver has its own name for passing integers as bigints.
const OPTIONS = { deterministic: true, varargs: true, safeIntegers: true, useBigIntArguments: true };

export function registerFunctions(database: SqliteFunctions): void {
  // The drivers' types for these differ, though both take the same.
  for (const [name, run] of Object.entries(FUNCTIONS))
    database.function(`colonnade_${name}`, OPTIONS as never, run as never);
  for (const [name, steps] of Object.entries(AGGREGATES))
    database.aggregate(`colonnade_${name}`, { ...OPTIONS, ...steps } as never);
}
