import type { Message, ResolvedContext } from '@colonnade/formatters';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Enum, EnumValue } from './enums/Enum';
import type { Filter } from './filters/Filter';
import type { LocalText } from './LocalText';
import type { RecordSource } from './references/Reference';
import type { Align, ValueType } from './types/ValueType';
import type { RuleCode } from './validation/ruleMessages';

/** A place where a column can be left out with `omit`. */
export type ColumnUse = 'table' | 'form' | 'export' | 'import' | 'search' | 'filter';

/** What a totals row shows for a column. `count` counts the values that are not blank, and `distinct` the different ones. */
export type TotalKind = 'sum' | 'average' | 'median' | 'min' | 'max' | 'count' | 'distinct';

/** What a `validate` function answers: a message or `false` for a fault; `true` or nothing for none. */
export type Verdict = string | boolean | null | undefined;

/** Writes a value that is not blank as text. */
type FormatFunction<Value> = (value: NonNullable<Value>, ctx: ResolvedContext) => string;

/** The options that every kind of column takes. */
export interface ColumnOptions<Row, Value = unknown, Format = never> {
  /** The column's title. By default, the id made readable: `dueOn` becomes "Due on". */
  header?: LocalText;
  /** A longer explanation, shown as the header's tooltip and under a form's field. */
  description?: LocalText;
  /** Computes the value, in place of reading the id as a path. It runs only when the value is needed. */
  accessor?: (row: Row) => Value;
  /** Returns a copy of the row that holds the new value. It makes a computed column editable. */
  setter?: (row: Row, value: Value | null) => Row;
  /** Intl options, a pattern such as `dd/MM/yyyy` or `#,##0.00`, or a function. */
  format?: Format | FormatFunction<Value>;
  /** Shown in place of a blank value. */
  nullText?: LocalText;
  /** By default, what suits the value type. */
  align?: Align;
  /** In pixels. By default, what suits the content. */
  width?: number;
  /** Lets the text run over several lines, and keeps its line breaks. The row grows to fit. */
  wrap?: boolean;
  /** Neighbouring columns of one group share a header above their own. */
  group?: LocalText;
  /** Groups within groups, the outermost first: `['2024', 'Q1']`. It takes the place of `group`. */
  groupPath?: readonly LocalText[];
  /** Off until the user shows it. */
  hidden?: boolean;
  /** The places that never use this column. */
  omit?: readonly ColumnUse[];
  /** `false` offers no sort on this column. */
  sortable?: boolean;
  /** Shown, but never edited. */
  readOnly?: boolean;
  /** What the totals row shows for this column. */
  total?: TotalKind;
  /** Other spellings of the header that an import accepts. */
  aliases?: readonly string[];
  /** The value may not be blank. */
  required?: boolean;
  /** The least value allowed, written as a value of the column. */
  min?: NonNullable<Value> | number | bigint | string | Date;
  /** The greatest value allowed, written as a value of the column. */
  max?: NonNullable<Value> | number | bigint | string | Date;
  /** The fewest characters, or items of a list. */
  minLength?: number;
  /** The most characters, or items of a list. */
  maxLength?: number;
  /** Must be found in the text. Anchor it with `^` and `$` to match the whole. */
  pattern?: RegExp | string;
  /** A rule of your own. It also runs on a blank, which it gets as `null`, so it can tie fields together. */
  validate?: (value: NonNullable<Value> | null, row: Row, ctx: ResolvedContext) => Verdict | Promise<Verdict>;
  /** A Standard Schema (Zod, Valibot and others) that a value must pass unless it is blank. */
  schema?: StandardSchemaV1;
  /** This column's own wording for its rules. */
  messages?: { readonly [Code in RuleCode]?: Message };
}

/** What a currency column takes beyond {@link ColumnOptions}. */
export interface CurrencyColumnOptions<Row> {
  /** An ISO 4217 code, or a function that finds it in the row. With none, amounts show two decimals and no sign. */
  currency?: string | ((row: Row) => string | null | undefined);
  /** The row holds cents, or whatever the currency's minor unit is. People still see, type and export whole units. */
  minorUnits?: boolean;
}

/** What a duration column takes beyond {@link ColumnOptions}. */
export interface DurationColumnOptions {
  /** What the row's number counts. By default `ms`. */
  unit?: 'ms' | 's' | 'min' | 'h';
}

/** What a bytes column takes beyond {@link ColumnOptions}. */
export interface BytesColumnOptions {
  /** Counts in 1,024s (KiB, MiB) instead of 1,000s (kB, MB). */
  binary?: boolean;
}

/** What a reference column takes beyond {@link ColumnOptions}. `Item` is a record that it refers to. */
export interface ReferenceColumnOptions<Row, Item, Label = string, KeyPath = string, LabelAt = string> {
  /** The records that can be chosen: an array, or a `RowSource` that can filter on their key and label. */
  to: readonly Item[] | RecordSource<Item>;
  /** What names a record: a path in it, or a function. */
  label: Label | ((record: NoInfer<Item>) => string);
  /** The path of a record's key. By default `id`. */
  key?: KeyPath;
  /** A path in the row itself that holds the label, as after a join. With a source, only this allows sort and search. */
  labelAt?: LabelAt;
  /** Filters on the records, which narrow the choice for a row. */
  where?: (row: Row) => readonly Filter[];
}

/** What an enum column takes beyond {@link ColumnOptions}. */
export interface EnumColumnOptions<Row = never, Code = EnumValue> {
  /** The codes that a row may take. Others are not offered, and are an issue. */
  allowed?: (row: Row) => readonly Code[] | null | undefined;
  /** Sort in the enum's declared order (the default) or by label. */
  sortBy?: 'order' | 'label';
}

/** Intl options or a pattern, for a column of any type. */
type AnyFormat = Intl.NumberFormatOptions | Intl.DateTimeFormatOptions | string;

/** The options of a column of any kind. */
export interface AnyColumnOptions<Row, Value = unknown>
  extends
    ColumnOptions<Row, Value, AnyFormat>,
    CurrencyColumnOptions<Row>,
    EnumColumnOptions<Row>,
    DurationColumnOptions,
    BytesColumnOptions,
    Partial<Omit<ReferenceColumnOptions<Row, unknown>, 'label'>> {
  /** What names a reference's record: a path in it, or a function. */
  label?: string | ((record: never) => string);
}

/** One described column. Make it with `columnsFor`, `inferColumns` or `columnsFromSchema`. */
export interface Column<Row, Id extends string = string, Value = unknown> extends Readonly<AnyColumnOptions<Row>> {
  /** Names the column in queries, layouts and issues. Without an `accessor`, it is the path to the value. */
  readonly id: Id;
  /** What this column's values mean: their format, order and filters. */
  readonly type: ValueType;
  /** The enum of an enum column or an enum list column. */
  readonly enum?: Enum;
  /** Reads the column's value from a row. */
  readonly get: (row: Row) => Value;
  /** @internal Gives the column with the type that suits a table's rows. `memory` lasts as long as that table. */
  readonly infer?: <Of>(column: Column<Of>, rows: readonly Of[], memory: Map<string, unknown>) => Column<Of>;
}

/** The paths that lead to an id: `supplier` for `supplier.name`. */
type Prefixes<Id extends string> = Id extends `${infer Head}.${infer Rest}`
  ? Head | `${Head}.${Prefixes<Rest>}`
  : never;

/** What `include` and `exclude` take: a column's id, or the start of a path (`supplier` for `supplier.name`). */
export type ColumnSelector<Id extends string> = Id | Prefixes<Id>;

/** The type of the values that a column reads. */
export type ColumnValue<C> = C extends { get: (row: never) => infer Value } ? Value : never;

/** The type of the rows that a column reads. */
export type ColumnRow<C> = [C] extends [{ get: (row: infer Row) => unknown }] ? Row : never;

/** Any column, as a bound for a type parameter. */
export interface SomeColumn {
  /** The column's id. */
  readonly id: string;
  /** Reads the column's value from a row. */
  readonly get: (row: never) => unknown;
}
