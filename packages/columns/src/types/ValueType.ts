import type { ParseResult, ResolvedContext } from '@colonnade/formatters';
import type { NumberSpec } from '@colonnade/formatters/internal';
import type { Column } from '../Column';
import type { Reference } from '../references/Reference';
import type { Key } from './Key';

/** Where a cell's content sits. `start` and `end` follow the writing direction. */
export type Align = 'start' | 'center' | 'end';

/** Which filter a column offers: part of the text, a range of values, a range of days, or a list of options. */
export type FilterKind = 'text' | 'range' | 'days' | 'options';

/** What a type's values are to a sort, a total, a database and a file. Only JavaScript knows what an `opaque` one means. */
export type ValueKind = 'text' | 'number' | 'day' | 'instant' | 'time' | 'boolean' | 'code' | 'list' | 'opaque';

/** A value in the plain form of its kind: text, a number or decimal text, ISO text, a boolean or a code. */
export type Scalar = string | number | boolean;

/** The options of a column that shape its value type. */
export type TypeOptions = Pick<
  Column<never>,
  'format' | 'currency' | 'minorUnits' | 'enum' | 'sortBy' | 'unit' | 'binary' | 'to' | 'key' | 'label' | 'labelAt'
>;

/** Keeps an object that is written by hand from passing for a value type. */
interface Opaque {
  /** Not for use. Make a value type with `defineValueType`. */
  readonly key: unknown;
}

/**
 * What a type of value means. Every feature goes by its `kind`, so none needs to know the types by name.
 * Make one with `defineValueType`. No method is ever given a blank.
 */
export interface ValueType<Value = unknown> extends Opaque {
  /** The name under which the provider's `cells` and `editors` know this type. */
  readonly name: string;
  /** What its values are. */
  readonly kind: ValueKind;
  /** Where its values sit in a cell, unless the column says otherwise. */
  readonly align: Align;
  /** The filter that its columns offer. */
  readonly filter: FilterKind;
  /** The text for a value. One that does not fit shows as it is. `unit` is the row's currency, or its label for a reference. */
  format(value: Value, ctx: ResolvedContext, unit?: string): string;
  /** Reads what a person typed. */
  parse(text: string, ctx: ResolvedContext, unit?: string): ParseResult<Value>;
  /** @internal Set when values have a form of their own: one that the kind reads, or `undefined` for a stray value. */
  toScalar?(value: Value): unknown;
  /** @internal The way back, set with `toScalar`. A scalar that the type has no value for stays as it is. */
  fromScalar?(scalar: unknown): unknown;
  /** @internal Set when a value may have travelled as its scalar, which this turns back. Anything else stays. */
  readonly revive?: ((given: unknown) => unknown) | undefined;
  /** @internal The value for what a link or a request holds: a value, its scalar or its text. Set with `toScalar`. */
  receive?(given: unknown, ctx: ResolvedContext): unknown;
  /** @internal How many of a number's last digits are decimals to a person: 2 for cents. */
  readonly scale?: ((unit?: string) => number) | undefined;
  /** @internal What a filter and a sort take a value for, where its size depends on the row's currency. */
  readonly compared?: ((value: unknown, unit: string | undefined) => unknown) | undefined;
  /** @internal Set when a number is a length of time: the milliseconds in one. */
  readonly elapsed?: number;
  /** @internal Whether a value may be stored, where that is not simply whether it has a key. */
  accepts?(value: Value): boolean;
  /** @internal Where a cell links to. It never gives an address that runs code. */
  href?(value: Value): string | undefined;
  /** @internal The address of the picture that a cell shows, on the same terms. */
  picture?(value: Value): string | undefined;
  /** @internal Set when a value is the key of a record elsewhere. */
  readonly reference?: Reference;
  /** @internal How Intl writes a number, unless the type writes it some other way. */
  numberSpec?(unit?: string): NumberSpec;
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
  /** @internal The ranges of keys that a search finds when it reads these words as a value. */
  searchSpans?(text: string, ctx: ResolvedContext): (readonly [Key, Key])[];
  /** @internal The values that can be chosen, in order, when there is a fixed set of them. */
  choices?(ctx: ResolvedContext): readonly Choice[];
  /** @internal Set when a value is a list: the type of its items. */
  readonly item?: ValueType;
  /** @internal The currency of a row's value. Values of different units are never added. */
  unit?(row: never): string | undefined;
  /** @internal Makes this type again for other column options. `createColumn` sets it. */
  readonly configure?: (options: TypeOptions) => ValueType;
}

/** One of a fixed set of values, with its label in one language. */
interface Choice {
  value: string | number | boolean;
  label: string;
}
