import type { ParseResult, ResolvedContext } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';
import { numericKey, type Key } from './Key';
import type { Align, ValueType } from './ValueType';

/** What {@link defineValueType} takes. No function here is ever given a blank. */
export interface ValueTypeDefinition<Value> {
  /** The name under which `ColonnadeProvider` can hold a cell for this type. */
  name?: string;
  /** The text that shows a value. A search looks in it. */
  format: (value: Value, ctx: ResolvedContext) => string;
  /** Reads what a person typed, and what `format` wrote. */
  parse: (text: string, ctx: ResolvedContext) => ParseResult<Value>;
  /** Tells a value of this type from a stray one, which then shows as it is. */
  is?: (value: unknown) => boolean;
  /** What values are ordered and compared by. By default a number or a `Date` itself, and otherwise its text. */
  sortKey?: (value: Value, ctx: ResolvedContext) => number | bigint | string | Date;
  /** The filter to offer: part of the text (the default), or a range of values. */
  filter?: 'text' | 'range';
  /** By default `end` with a range filter, and otherwise `start`. */
  align?: Align;
}

/** Describes a kind of value of your own, such as an `Email` class or money in cents, for `col.custom`. */
export function defineValueType<Value>(definition: ValueTypeDefinition<Value>): ValueType<Value> {
  const { name = 'custom', filter = 'text', align = filter === 'range' ? 'end' : 'start', is, sortKey } = definition;

  /** With no `is` to ask, a value that makes the type's own function throw is one that does not fit. */
  function ifFits<Result>(value: Value, use: () => Result): Result | undefined {
    if (!is) return unlessThrown(use);
    return is(value) ? use() : undefined;
  }

  const format = (value: Value, ctx: ResolvedContext) =>
    ifFits(value, () => definition.format(value, ctx)) ?? displayText(value);

  const orderOf = (value: Value, ctx: ResolvedContext) =>
    ifFits(value, (): Key | undefined => {
      const order = sortKey ? sortKey(value, ctx) : value;
      if (order instanceof Date) return order.getTime();
      if (typeof order === 'number' || typeof order === 'bigint') return numericKey(order);
      return sortKey ? String(order) : definition.format(value, ctx);
    });

  // One value with no order must not stop or scramble the sort of the rest.
  const key = (value: Value, ctx: ResolvedContext) => {
    const order = unlessThrown(() => orderOf(value, ctx));
    return Number.isNaN(order) ? undefined : order;
  };

  return {
    name,
    align,
    filter,
    format,
    parse: definition.parse,
    key,
    span(operand, ctx) {
      // A link or a request cannot carry a class instance, so it carries the text.
      const parsed =
        typeof operand === 'string' && !is?.(operand) ? unlessThrown(() => definition.parse(operand, ctx)) : undefined;
      // An operand that is not a Value is caught by `ifFits`.
      const found = key(parsed?.ok && parsed.value !== null ? parsed.value : (operand as Value), ctx);
      return found === undefined ? undefined : [found, found];
    },
    searchText: format,
  };
}

function unlessThrown<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
