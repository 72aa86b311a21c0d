import type { ParseResult, ResolvedContext } from '@colonnade/formatters';
import { displayText, isBlank } from '@colonnade/formatters/internal';
import { operandSpan } from '../operands';
import { unknownName } from '../unknownName';
import { DIGITS_A_DOUBLE_HOLDS, numericKey, type Key } from './Key';
import { booleanKind, dayKind, instantKind, isDated, isIsoDay, numberKind, textKind, timeKind } from './kinds';
import { isPlain, readScalar } from './scalars';
import type { Align, Scalar, ValueType } from './ValueType';

/** What {@link defineValueType} takes, beside a `kind`. No function here is ever given a blank. */
export interface ValueTypeDefinition<Value> {
  /** The name under which `ColonnadeProvider` can hold a cell for this type. */
  name?: string;
  /** The text that shows a value. */
  format: (value: Value, ctx: ResolvedContext) => string;
  /** Reads what a person typed, and what `format` wrote. */
  parse: (text: string, ctx: ResolvedContext) => ParseResult<Value>;
  /**
   * Tells a value of this type from a stray one, which then shows as it is.
   *
   * A workbook's numbers and a request's scalars skip `parse`, so put limits here or in rules.
   */
  is?: (value: unknown) => boolean;
  /** With no `kind`, what values are ordered and compared by. By default a number or a `Date` itself, or its text. */
  sortKey?: (value: Value, ctx: ResolvedContext) => number | bigint | string | Date;
  /** The filter to offer: part of the text, or a range of values. By default the kind's, and with none, `text`. */
  filter?: 'text' | 'range';
  /** By default the kind's. With none, `end` with a range filter, and otherwise `start`. */
  align?: Align;
}

/** For each kind: the values that need no conversions, what `toScalar` may give, and what `fromScalar` is given. */
type ScalarForms = {
  text: { plain: string; to: string; from: string };
  number: { plain: number; to: number | bigint | string; from: number | string };
  day: { plain: string; to: string | Date; from: string };
  instant: { plain: string; to: string | number | Date; from: string };
  time: { plain: string; to: string; from: string };
  boolean: { plain: boolean; to: boolean; from: boolean };
};

/** The way between a value and the scalar of its kind. */
interface Conversions<Value, Kind extends keyof ScalarForms> {
  /** The scalar that a database holds for a value. Values are ordered, compared and added by it. */
  toScalar: (value: Value) => ScalarForms[Kind]['to'];
  /** The value for a scalar. A number comes as decimal text where a double would lose digits. */
  fromScalar(scalar: ScalarForms[Kind]['from']): Value;
}

/** A kind, with conversions unless the value is that kind's scalar already. */
type KindDefinition<Value> = {
  [Kind in keyof ScalarForms]: {
    /** What the values are to a sort, a filter, a total, a database and a workbook. */
    kind: Kind;
    /** For a number that counts minor units, how many of its digits are decimals in a file: 2 for cents. */
    scale?: Kind extends 'number' ? number : undefined;
    sortKey?: undefined;
  } & (Conversions<Value, Kind> | ([Value] extends [ScalarForms[Kind]['plain']] ? NoConversions : never));
}[keyof ScalarForms];

/** Neither conversion. */
type NoConversions = { toScalar?: undefined; fromScalar?: undefined };

/**
 * Describes a type of value of your own, such as an `Email` class or money in cents, for `col.custom`.
 *
 * Each kind has a plain form, its scalar. The scalar is what the database holds. Any other value, such as an instance
 * of a class, needs `toScalar` and `fromScalar`.
 *
 * - `text`. Scalar: text. Filter: text.
 * - `number`. Scalar: a number, or decimal text where one would lose digits. `toScalar` may also give: a `bigint`, any
 *   decimal text. Filter: range.
 * - `day`. Scalar: `'2024-03-01'`. `toScalar` may also give: a `Date`. Filter: days.
 * - `instant`. Scalar: `'2024-03-01T09:30:00.000Z'`. `toScalar` may also give: a `Date`, epoch milliseconds. Filter:
 *   days.
 * - `time`. Scalar: `'09:30:00'`, with milliseconds if it has any. `toScalar` may also give: `'09:30'`. Filter: range.
 * - `boolean`. Scalar: `true` or `false`. Filter: options.
 *
 * Rows, change sets, `min` and `max` hold the value. Links, JSON, totals and counts hold text, a number or a boolean as
 * it is, and otherwise the scalar. Workbooks and raw CSV hold the scalar, with `scale` of its digits as decimals, and
 * an import rounds to a whole minor unit.
 *
 * For example, €12.50 in cents is 1250 in a row, the database and a link, and with `scale: 2` it is 12.5 in a workbook.
 * So do not divide by 100 in `toScalar` unless the database holds 12.50.
 *
 * A search looks in the scalar of a `text`, finds a `day` or an `instant` by its date, and looks in what `format`
 * writes for a `number` or a `time`, which SQL cannot do.
 *
 * A type with no `kind` is `opaque`. It works in memory and goes to files as its text, and SQL cannot sort, filter or
 * add it. Its filter keeps a class instance as its text, so `parse` must read what `format` writes. To put one in a
 * link yourself, give it a `toString` that `parse` reads.
 */
export function defineValueType<Value>(
  definition: ValueTypeDefinition<Value> &
    (KindDefinition<Value> | ({ kind?: undefined; scale?: undefined } & NoConversions)),
): ValueType<Value>;
export function defineValueType(definition: AnyDefinition): ValueType {
  const { name = 'custom', parse, kind } = definition;
  return { name, parse, ...(kind === undefined ? opaqueParts(definition) : kindParts(kind, definition)) };
}

interface AnyDefinition extends ValueTypeDefinition<unknown> {
  kind?: keyof ScalarForms | undefined;
  scale?: number | undefined;
  toScalar?: ((value: unknown) => unknown) | undefined;
  fromScalar?(scalar: Scalar): unknown;
}

type Parts = Omit<ValueType, 'name' | 'parse'>;

function opaqueParts(definition: AnyDefinition): Parts {
  const { filter = 'text', align = filter === 'range' ? 'end' : 'start', is, sortKey } = definition;

  const format = (value: unknown, ctx: ResolvedContext) =>
    ifFits(definition, value, () => definition.format(value, ctx)) ?? displayText(value);

  const orderOf = (value: unknown, ctx: ResolvedContext) =>
    ifFits(definition, value, (): Key | undefined => {
      const order = sortKey ? sortKey(value, ctx) : value;
      if (order instanceof Date) return order.getTime();
      if (typeof order === 'number' || typeof order === 'bigint') return numericKey(order);
      return sortKey ? String(order) : definition.format(value, ctx);
    });

  // One value with no order must not stop or scramble the sort of the rest.
  const key = (value: unknown, ctx: ResolvedContext) => {
    const order = unlessThrown(() => orderOf(value, ctx));
    return Number.isNaN(order) ? undefined : order;
  };

  return {
    kind: 'opaque',
    align,
    filter,
    format,
    key,
    span(operand, ctx) {
      // A link or a request cannot carry a class instance, so it carries the text.
      const parsed = typeof operand === 'string' && !is?.(operand) ? parsedValue(definition, operand, ctx) : undefined;
      const found = key(parsed ?? operand, ctx);
      return found === undefined ? undefined : [found, found];
    },
    searchText: format,
  };
}

const KINDS = {
  text: textKind,
  number: numberKind,
  day: dayKind,
  instant: instantKind,
  time: timeKind,
  boolean: booleanKind,
};

function kindParts(kind: keyof ScalarForms, definition: AnyDefinition): Parts {
  checkKind(kind, definition);
  const base = KINDS[kind];
  const { filter = base.filter, align = base.align, is, scale } = definition;

  /** `undefined` for what is no scalar of the kind, or one that the type has no value for. */
  function valueFor(held: unknown): unknown {
    const scalar = kind === 'text' && typeof held !== 'string' ? undefined : readScalar(kind, held, 'UTC');
    return scalar === undefined || !definition.fromScalar ? scalar : unlessThrown(() => definition.fromScalar!(scalar));
  }

  /** Where the values are plain themselves they travel as they are, so what arrives is never a scalar. */
  function revive(given: unknown): unknown {
    const value = definition.fromScalar && isPlain(given) && !isBlank(given) ? valueFor(given) : undefined;
    return value === undefined || isPlain(value) ? given : value;
  }

  function toScalar(given: unknown): unknown {
    // One value with no scalar must not stop or scramble the sort of the rest.
    try {
      const value = revive(given);
      if (is && !is(value)) return undefined;
      const held = definition.toScalar ? definition.toScalar(value) : value;
      return isBlank(held) || (kind === 'text' && typeof held !== 'string') ? undefined : held;
    } catch {
      return undefined;
    }
  }

  function key(value: unknown, ctx: ResolvedContext): Key | undefined {
    const held = toScalar(value);
    return held === undefined ? undefined : base.key(held, ctx);
  }

  function format(given: unknown, ctx: ResolvedContext): string {
    const value = revive(given);
    const fits = key(value, ctx) !== undefined;
    return (fits ? ifFits(definition, value, () => definition.format(value, ctx)) : undefined) ?? displayText(given);
  }

  function receive(given: unknown, ctx: ResolvedContext): unknown {
    if (typeof given !== 'string') return revive(given);
    // A scalar this short would be a number, so "12.50" is what people see, and no count of cents.
    const isShown = (!!scale && given.length <= DIGITS_A_DOUBLE_HOLDS) || key(given, ctx) === undefined;
    return (isShown ? parsedValue(definition, given, ctx) : undefined) ?? revive(given);
  }

  const parts: Parts = {
    kind,
    align,
    filter,
    scale: scale ? () => scale : undefined,
    format,
    key,
    toScalar,
    fromScalar: (scalar) => valueFor(scalar) ?? scalar,
    revive: definition.fromScalar && revive,
    receive,
    span(operand, ctx) {
      const isDay = isDated(base) && typeof operand === 'string' && isIsoDay(operand);
      const held = isDay ? operand : toScalar(receive(operand, ctx));
      return held === undefined ? undefined : operandSpan(base, held, ctx);
    },
  };
  switch (kind) {
    case 'text':
      return { ...parts, searchText: (value) => displayText(toScalar(value) ?? value) };
    case 'number':
    case 'time':
      return { ...parts, searchText: format };
    case 'day':
    case 'instant':
      return parts;
    case 'boolean': {
      const values = [true, false].map((scalar) => [valueFor(scalar), scalar].find(isPlain)!);
      return { ...parts, choices: (ctx) => values.map((value) => ({ value, label: format(value, ctx) })) };
    }
  }
}

function checkKind(kind: string, definition: AnyDefinition): void {
  if (!Object.hasOwn(KINDS, kind)) throw unknownName('defineValueType has', kind, 'a kind', Object.keys(KINDS));
  if (!definition.toScalar !== !definition.fromScalar) {
    throw new TypeError('Colonnade: defineValueType takes toScalar and fromScalar together. Give both or neither.');
  }
  const { scale } = definition;
  if (scale !== undefined && !(kind === 'number' && Number.isInteger(scale) && scale >= 0 && scale <= 20)) {
    throw new RangeError(`Colonnade: scale is ${scale}. It needs kind: 'number', and a whole number from 0 to 20.`);
  }
}

/** With no `is` to ask, a value that makes the type's own function throw is one that does not fit. */
function ifFits<Result>({ is }: AnyDefinition, value: unknown, use: () => Result): Result | undefined {
  if (!is) return unlessThrown(use);
  return is(value) ? use() : undefined;
}

function parsedValue(definition: AnyDefinition, text: string, ctx: ResolvedContext): unknown {
  const parsed = unlessThrown(() => definition.parse(text, ctx));
  return parsed?.ok ? parsed.value : undefined;
}

function unlessThrown<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
