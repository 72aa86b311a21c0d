import type { ParseResult, ResolvedContext } from '@colonnade/formatters';
import type { Column } from '../Column';
import type { Key } from './Key';

/** Where a cell's content sits. `start` and `end` follow the writing direction. */
export type Align = 'start' | 'center' | 'end';

/** Which filter a column offers: part of the text, a range of values, a range of days, or a list of options. */
export type FilterKind = 'text' | 'range' | 'days' | 'options';

/** The options of a column that shape its value type. */
export type TypeOptions = Pick<Column<never>, 'format' | 'currency' | 'enum' | 'sortBy'>;

/** Keeps an object that is written by hand from passing for a value type. */
interface Opaque {
  /** Not for use. Make a value type with `defineValueType`. */
  readonly key: unknown;
}

/**
 * What a kind of value means. Every feature asks the type, so none needs to know the types by name.
 * Make one with `defineValueType`. No method is ever given a blank.
 */
export interface ValueType<Value = unknown> extends Opaque {
  /** The name under which the provider's `cells` and `editors` know this type. */
  readonly name: string;
  /** Where its values sit in a cell, unless the column says otherwise. */
  readonly align: Align;
  /** The filter that its columns offer. */
  readonly filter: FilterKind;
  /** The text for a value. One that does not fit shows as it is. `unit` is the row's currency. */
  format(value: Value, ctx: ResolvedContext, unit?: string): string;
  /** Reads what a person typed. */
  parse(text: string, ctx: ResolvedContext, unit?: string): ParseResult<Value>;
  /** @internal What the value is compared by, or `undefined` when it does not fit the type. */
  key(value: Value, ctx: ResolvedContext): Key | undefined;
  /** @internal What the value is sorted by, where that is not its key. */
  sortKey?(value: Value, ctx: ResolvedContext): Key | undefined;
  /** @internal The first and last key that a filter's operand stands for, where that is not just its own key. */
  span?(operand: unknown, ctx: ResolvedContext): readonly [Key, Key] | undefined;
  /** @internal The text that a search looks in. Without it, a search passes this type's text over. */
  searchText?(value: Value, ctx: ResolvedContext, unit?: string): string;
  /** @internal Brings a search word to the form of `searchText`, or gives `undefined` when it cannot be in there. */
  searchWord?(word: string, ctx: ResolvedContext): string | undefined;
  /** @internal The values that can be chosen, in order, when there is a fixed set of them. */
  choices?(ctx: ResolvedContext): readonly Choice[];
  /** @internal Set when a value is a list: the type of its items. */
  readonly item?: ValueType;
  /** @internal The currency of a row's value. Values of different units are never added. */
  unit?(row: never): string | undefined;
  /** @internal Makes this type again for other column options. */
  readonly configure?: (options: TypeOptions) => ValueType;
}

/** One of a fixed set of values, with its label in one language. */
interface Choice {
  value: string | number | boolean;
  label: string;
}
