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
  /**
   * Intl options, a pattern such as `dd/MM/yyyy` or `#,##0.00`, or a function.
   *
   * A function never gets a blank.
   */
  format?: Format | FormatFunction<Value>;
  /** Shown in place of a blank value. */
  nullText?: LocalText;
  /** By default, what suits the value type. */
  align?: Align;
  /**
   * In pixels. By default, what suits the content.
   *
   * It is measured on the first rows' cells, custom ones too.
   */
  width?: number;
  /** Lets the text run over several lines, and keeps its line breaks. The row grows to fit. */
  wrap?: boolean;
  /**
   * Neighbouring columns of one group share a header above their own.
   *
   * A group splits in two when its columns are moved or pinned apart.
   */
  group?: LocalText;
  /** Groups within groups, the outermost first: `['2024', 'Q1']`. It takes the place of `group`. */
  groupPath?: readonly LocalText[];
  /**
   * Off until the user shows it.
   *
   * A hidden column is not searched, but can be filtered and imported. A server still sends it.
   */
  hidden?: boolean;
  /**
   * The places that never use this column.
   *
   * A server still sends the column to the browser. Omitting `table` also removes it from the search and the filters.
   */
  omit?: readonly ColumnUse[];
  /** `false` offers no sort on this column. */
  sortable?: boolean;
  /** Shown, but never edited. */
  readOnly?: boolean;
  /**
   * What the totals row shows for this column.
   *
   * - `sum`: the exact decimal sum: 0.1 and 0.2 make 0.3.
   * - `average`: the mean, rounded half away from zero at two more decimals than the sum, and at least 4.
   * - `median`: the middle value, or the exact mean of the middle two.
   * - `min`, `max`: the least or greatest value, of any type.
   * - `count`: how many values are not blank.
   * - `distinct`: how many different values there are. One amount in two currencies is two.
   *
   * Blanks are left out, and so are values that do not fit the type, except by `count` and `distinct`. Where rows have
   * their own currency, each currency gets a line of its own. Nothing is converted.
   *
   * `sum`, `average` and `median` are for numbers. Your own type with `kind: 'number'` adds its scalars, and with any
   * other `kind` they are an error when the column is made. Any other column adds only the values that are numbers or
   * decimal text, and only in memory: with none, or in SQL, its total is empty. A console warning says so where the
   * values are objects.
   *
   * Up to 3,000 rows, and in server rendering, the totals are there on the first render. With more they are worked out
   * in slices once the visible rows are ready, and a placeholder shows until then. They are worked out again when the
   * search, the filters or the rows change, but not for a sort or a page.
   *
   * A new `rows` array or a new accessor function counts as a change, so keep both stable in a large table. While new
   * rows are added up, the last total stays, marked busy.
   *
   * A source is asked for the visible columns' totals once per search, filter, sort and refresh. If it gives none,
   * there is no footer.
   */
  total?: TotalKind;
  /** Other spellings of the header that an import accepts. */
  aliases?: readonly string[];
  /**
   * The value may not be blank.
   *
   * `0` and `false` pass.
   */
  required?: boolean;
  /**
   * The least value allowed, written as a value of the column.
   *
   * The limit itself passes. A day on a `dateTime` column is that whole day in the time zone, for `max` too.
   */
  min?: NonNullable<Value> | number | bigint | string | Date;
  /** The greatest value allowed, written as a value of the column. */
  max?: NonNullable<Value> | number | bigint | string | Date;
  /**
   * The fewest characters, or items of a list.
   *
   * Characters are counted as code points, for `maxLength` too.
   */
  minLength?: number;
  /** The most characters, or items of a list. */
  maxLength?: number;
  /** Must be found in the text. Anchor it with `^` and `$` to match the whole. */
  pattern?: RegExp | string;
  /**
   * A rule of your own. It also runs on a blank, which it gets as `null`, so it can tie fields together.
   *
   * Return a message or `false` to refuse the value. It may be async.
   */
  validate?: (value: NonNullable<Value> | null, row: Row, ctx: ResolvedContext) => Verdict | Promise<Verdict>;
  /** A Standard Schema (Zod, Valibot and others) that a value must pass unless it is blank. */
  schema?: StandardSchemaV1;
  /**
   * This column's own wording for its rules.
   *
   * They are keyed by rule. They win over the context's messages, whose keys are `required`, `type`, `min`, `max`,
   * `minDate`, `maxDate`, `minLength`, `maxLength`, `minItems`, `maxItems`, `pattern`, `invalid` and `checkFailed`.
   *
   * Every message has the slots `{header}` and `{value}`. Limits add `{min}` or `{max}` in the column's format, lengths
   * add `{count}`, which picks the plural form, and `checkFailed` adds `{cause}`.
   */
  messages?: { readonly [Code in RuleCode]?: Message };
}

/** What a currency column takes beyond {@link ColumnOptions}. */
export interface CurrencyColumnOptions<Row> {
  /** An ISO 4217 code, or a function that finds it in the row. With none, amounts show two decimals and no sign. */
  currency?: string | ((row: Row) => string | null | undefined);
  /**
   * The row holds cents, or whatever the currency's minor unit is. People still see, type and export whole units.
   *
   * The digits are those of ISO 4217. Rules, links and totals are in minor units. With a currency per row, a filter's
   * values are hundredths, and changing a row's currency keeps the count.
   */
  minorUnits?: boolean;
}

/** What a duration column takes beyond {@link ColumnOptions}. */
export interface DurationColumnOptions {
  /**
   * What the row's number counts. By default `ms`.
   *
   * In PostgreSQL the value may also be an `interval`.
   */
  unit?: 'ms' | 's' | 'min' | 'h';
}

/** What a bytes column takes beyond {@link ColumnOptions}. */
export interface BytesColumnOptions {
  /** Counts in 1,024s (KiB, MiB) instead of 1,000s (kB, MB). */
  binary?: boolean;
}

/** What a reference column takes beyond {@link ColumnOptions}. `Item` is a record that it refers to. */
export interface ReferenceColumnOptions<Row, Item, Label = string, KeyPath = string, LabelAt = string> {
  /**
   * The records that can be chosen: an array, or a `RowSource` that can filter on their key and label.
   *
   * Pass `[]` while an array loads, and keep it stable between renders.
   *
   * A source needs columns for the key, the label and whatever `where` names. It is asked for `in` filters on the first
   * two, for a search, and for a sort and a `startsWith` filter on the label, at most 500 records at a time. Index
   * those in a large table.
   *
   * With a source and no `labelAt`, the keys on screen are looked up in one request and kept for a minute, and an
   * export looks them up in batches. The filter still works. `Table`, `toHtml` and `formatCell` cannot wait, so they
   * show the key unless the label is already known.
   *
   * Pasted or imported text is matched to a label exactly, then ignoring case and accents, then to a key. A cell copied
   * within Colonnade keeps its record, and so does raw CSV. Other exports hold only the label.
   *
   * On a server:
   *
   * - A `sqlSource` given as `to` runs in the request's transaction, so it must be on the same database. For another
   *   database, wrap it: `to: (query, options) => other(query, options)`.
   * - The server never calls an `httpSource`. Left as `to`, saved keys are not checked, which a console warning says,
   *   and an export fails unless there is a `labelAt`.
   * - A sort or a search by an array's labels sends the whole array with the statement. Past a few thousand records,
   *   join.
   */
  to: readonly Item[] | RecordSource<Item>;
  /**
   * What names a record: a path in it, or a function.
   *
   * With a source, prefer a path: a function cannot be sorted by, and cannot put the exact match first. To tell equal
   * names apart, have the source compute a column such as "Springfield, IL".
   */
  label: Label | ((record: NoInfer<Item>) => string);
  /**
   * The path of a record's key. By default `id`.
   *
   * The saved value is the key as the record has it.
   */
  key?: KeyPath;
  /**
   * A path in the row itself that holds the label, as after a join. With a source, only this allows sort and search.
   *
   * An edit and an import put the new label there. A server selects and sends it like any field, and never writes it.
   */
  labelAt?: LabelAt;
  /**
   * Filters on the records, which narrow the choice for a row.
   *
   * They apply to the dropdown, pastes, imports and saves.
   */
  where?: (row: Row) => readonly Filter[];
}

/** What an enum column takes beyond {@link ColumnOptions}. */
export interface EnumColumnOptions<Row = never, Code = EnumValue> {
  /**
   * The codes that a row may take. Others are not offered, and are an issue.
   *
   * It applies to editors, forms, pastes, imports and saves. An edit that rules out the chosen code marks it, and
   * blocks Save.
   */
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
