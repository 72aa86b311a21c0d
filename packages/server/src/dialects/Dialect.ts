import type { ValueKind } from '@colonnade/columns';
import type { Period, QueryPlan } from '@colonnade/query/internal';
import type { Field, Sql } from '../sql/Field';
import type { figuresStatement } from '../sql/figuresStatement';
import type { Session } from '../sql/Session';
import type { SortKey } from '../sql/sortKeys';
import type { SourceView } from '../sql/SourceView';
import type { Run, Stream } from '../sql/statementRunner';
import type { Database, Saving, Settings, Tables } from './Saving';

/** A database engine, as `sqlSource` and `createSavesTable` take it. */
export interface SqlDialect {
  /** The engine's name. */
  readonly name: string;
  /** @internal */
  readonly engine: Dialect;
}

/** Types that are treated alike. A dialect uses those that it has. */
export type Family =
  | 'integer'
  | 'numeric'
  | 'real'
  | 'double'
  | 'money'
  | 'boolean'
  | 'text'
  | 'citext'
  | 'enum'
  | 'uuid'
  | 'date'
  | 'timestamp'
  | 'time'
  | 'interval'
  | 'json'
  | 'array'
  | 'other';

/** A value's type in the database. */
export interface StoredType {
  /** The dialect's own name for it, with no length or precision. */
  name: string;
  family: Family;
  /** Whether its values were seen to be stored in several ways. */
  isMixed?: boolean;
  /** The values of an enum. */
  labels?: ReadonlySet<string> | undefined;
}

/** The types of the values that shared code makes. Every dialect must know them. */
export const TEXT: StoredType = { name: 'text', family: 'text' };
export const NUMERIC: StoredType = { name: 'numeric', family: 'numeric' };

/** An expression, what it means to the column, and its type. */
export type Value = Pick<Field, 'kind' | 'ref' | 'type' | 'exact'>;

/** How a stored value serves as a value of some kind. */
export interface Pairing {
  /** What is compared and sorted. It is the bare column wherever that is right, so that an index applies. */
  ref: Sql;
  /** The type of `ref`. */
  type: StoredType;
  /** The text for the row, where that is not `output` of `ref`. It has no parameters. */
  shown?: Sql | undefined;
  /** The bare column, where `ref` only makes blanks of its strays. Sorts and comparisons use it, so that an index applies. */
  indexed?: Sql | undefined;
  /** The number with all its digits, where `ref` has fewer. */
  exact?: Sql | undefined;
}

/** Holds where a text has a needle, whatever the case and accents. The needle has been through `fold`. */
export type TextSearch = (text: Sql, needle: string, isPrefix?: boolean) => Sql;

/** What the database says of a source's fields, and what it has for comparing text. */
export interface Facts {
  /** In the order of the fields. */
  types: readonly StoredType[];
  /** The nearest that it has to Unicode's root order. */
  collation: string;
  finds: TextSearch;
  /**
   * Conditions on a row of `scope` that hold while the types, and what compares text, are still as they were. A statement
   * selects them, and unless it gets `true` or `1` the facts are learnt again. Equal texts mean equal facts.
   */
  checks: { types: string; text: string };
}

/** How a number is written: its factor, the least digits before the point, and the least and most after it. */
export interface DigitShape {
  factor: number;
  width: number;
  min: number;
  max: number | undefined;
}

/** What an error means: the `setup` is missing, a `column` is, a value does not fit its type or the `encoding`, or the transaction has failed. */
export type Meaning = 'setup' | 'column' | 'data' | 'encoding' | 'aborted';

/** Everything that engines say differently. What is learnt is remembered by this object, so make it once. */
export interface Dialect {
  name: string;

  // Statements.
  quoteName(name: string): string;
  /** Compiles as the engine's Kysely does. A Kysely that writes a name or a parameter otherwise is refused. */
  sqlText(piece: Sql): string;
  /**
   * What follows `select` to give these columns of a statement, in its order of rows. Each is null, a JavaScript
   * number, or its text behind one character, which hides it from the app's plugins.
   */
  carried(names: readonly string[], statement: Sql, order?: Sql): Sql;
  /** Whether a subquery loses its order. If so, `carried` is given the `order` of a page, in the statement's columns. */
  dropsOrder?: boolean;
  /** Stands in for `selectRows`, where the planner does not merge a subquery with the statement around it. */
  selectRows?(list: Sql, view: Pick<SourceView<unknown>, 'from'>, where: Sql): Sql;
  /** Whether a select list sees its own aliases first, so that `sum(a) as a` cannot be followed by `sum(a)`. */
  aliasesHideColumns?: boolean;
  /** Whether to ask Kysely to cancel a statement on abort. */
  cancels: boolean;
  meaningOf(error: unknown): Meaning | undefined;
  /** What to do about a `setup` error. */
  setupAdvice: string;
  /** Opens a transaction that only reads, and sees one moment until `close`. Without it, `transaction` is refused. */
  openSnapshot?(db: Database, settings: Settings): Promise<{ trx: Tables; close: () => Promise<void> }>;
  /** Whether `run` is in a transaction, which may end with the request. */
  isInTransaction(run: Run): Promise<boolean>;

  // Types and values.
  /** `from` is a table called `scope`, whose columns have these aliases. */
  learn(from: Sql, aliases: readonly string[], run: Run): Promise<Facts>;
  /** A column of `scope` as ids are compared. */
  column(alias: string, type: StoredType): Sql;
  /** Gives `undefined` where the type cannot stand for the kind. `elapsed` is a duration's unit in milliseconds. */
  pairing(kind: ValueKind, type: StoredType, value: Sql, elapsed?: number): Pairing | undefined;
  /** The text that `valueReader` expects. */
  output(value: Value): Sql;
  asText(value: Sql): Sql;
  /** The value, with every kind of blank as null. Text, codes and opaque values become text that is equal only to itself. */
  filled(value: Pick<Value, 'kind' | 'ref'>): Sql;
  /** Whether text can be read as a value of this type. What cannot is never sent, and matches nothing. */
  holds(type: StoredType, text: string): boolean;
  /** A code or a label from the app, written into the statement. */
  literal(text: string, type: StoredType): Sql;
  /** A parameter to compare with a value. The text is a decimal, ISO text, `-infinity`, or milliseconds for an instant of the family `integer`. */
  parameter(value: Value, text: string): Sql;

  // Conditions.
  /** Holds where the condition is false or null. */
  not(condition: Sql): Sql;
  /** The texts are as for `parameter`. There may be none, or more than a statement may have parameters. */
  isIn(value: Value, texts: readonly string[]): Sql;
  /** Holds where the value, as text, is exactly one of these. */
  hasText(value: Value, texts: readonly string[]): Sql;
  /** Holds within any of many spans, each from its first text up to but not including its second. */
  inSpans(value: Value, spans: readonly (readonly [string, string])[]): Sql;
  /** As a `TextSearch`, but with no folding. The needle is never a pattern. */
  includes: TextSearch;
  /** A number as its cell shows it, with a point and no grouping. Halves round away from zero. */
  digits(value: Sql, shape: DigitShape): Sql;
  /** The text for a key among any number of pairs, or null. */
  lookedUp(key: Sql, pairs: Readonly<Record<string, string>>): Sql;
  concat(...texts: Sql[]): Sql;
  /** An item is text. Without this part, `pairing` must refuse lists. */
  lists?: {
    some(list: Value, test: (item: Sql) => Sql): Sql;
    /** Null for a blank list. */
    joined(list: Value, text: (item: Sql) => Sql, separator: string): Sql;
    /** The ranks joined by spaces, or the items as JSON if any rank is null. */
    ranked(list: Value, rank: (item: Sql) => Sql): Sql;
    /** A statement of each item `v`, null for a blank list, and the number `n` of rows that have it. */
    counts(list: Value, from: Sql, where: Sql): Sql;
  };

  // Order and pages.
  /** The name that `collated` takes for a locale. `isRequired` says that the app itself named the locale. */
  collationFor(locale: string, options: { root: string; isRequired: boolean }, run: Run): Promise<string>;
  /** What sorts as the text does: in a collation, or else by its bytes. */
  collated(text: Sql, collation?: string): Sql;
  /** Whether `collated` can be compared with `<`. If not, a range of texts is refused. */
  comparesText: boolean;
  /** A step of `order by`, with blanks last. */
  ordered(value: Sql, key: Pick<SortKey, 'desc' | 'isNullable'> & Partial<SortKey>): Sql;
  /** Whether no index serves a rising order with blanks last. If so, a page asks for the blanks apart. */
  indexesBlanksFirst?: boolean;
  /** `limit` and `offset`. The limit may be `Infinity`. */
  window(limit: number, offset: number): Sql;
  /** How to page by these keys. With `undefined`, replies have no `next`, and pages go by offset. */
  cursorsFor(keys: readonly SortKey[]): Cursors | undefined;
  /** Every row of an export, in place of one page after another. */
  batches?<Row>(plan: QueryPlan<Row>, session: Session<Row>, stream: Stream): AsyncGenerator<Row[]>;

  // Groups and totals.
  /** What rows that show the same value share, in a form for `output`. JavaScript has no microseconds, and a day has no time. */
  shownAlike(field: Field): Sql;
  /** The same for the rows of one group, with every kind of blank as null. */
  groupValue(field: Field): Sql;
  /** The field as it is stored, where that keeps apart all that `groupValue` does. It can be quicker to group by. */
  bareGroupValue?(field: Field): Sql | undefined;
  /** Holds where `groupValue` is null, in a form that an index serves. */
  isBlankGroup(field: Field): Sql;
  /** The first day of a value's period, which `output` takes as a day. A week starts on Monday. */
  periodOf(field: Field, period: Period, timeZone: string): Sql;
  /** The lower end of a number's bucket. */
  bucketOf(field: Field, width: number): Sql;
  /** A number as `sum` and `median` take it. */
  exactNumber(value: Value): Sql;
  /** The exact product of a number and a constant expression, in a form that sorts. */
  times(value: Sql, factor: Sql): Sql;
  /** An exact aggregate, null over no values. It must take its own results too. */
  sum(value: Sql): Sql;
  /** At two more decimals than the sum, and at least four. */
  mean(sum: Sql, count: Sql): Sql;
  /** An aggregate: `mean` of the middle two values. */
  median(value: Sql): Sql;
  /** A result of `sum`, `mean` or `median` in a form that sorts. */
  totalOrder(total: Sql): Sql;
  /** An aggregate: the value of the first row in this order among those that meet the condition. `first` is the order's first step. */
  firstBy(value: Sql, order: Sql, condition: Sql, first: { key: Sql; end: 'min' | 'max' }): Sql;
  /** Whether an aggregate can follow a collation. If not, text has no `min` or `max`. */
  ranksText: boolean;
  /** What follows `with` to define a table that is read several times, where the engine would work it out for each. */
  once?(name: string, statement: Sql): Sql;
  /** Stands in for the shared statement, which reads one common table expression several times. */
  figures?: typeof figuresStatement;

  /** Without it, saves are refused. */
  saving?: Saving;
}

/** A sort key's value to text and back, with nothing lost. */
export interface Cursors {
  text(value: Sql, key: SortKey): Sql;
  parameter(text: string, key: SortKey): Sql;
  /** Whether `parameter` also reads what `output` gives, so that a field need not be selected twice. */
  readsOutput: boolean;
  /** Whether `(a, b) > (1, 2)` would scan an index from its start. */
  scansForRows?: boolean;
  /** Stands in for `is null`, where that holds for more than what sorts as null. */
  isNull?(value: Sql): Sql;
}
