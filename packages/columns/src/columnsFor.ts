import type {
  AnyColumnOptions,
  BytesColumnOptions,
  Column,
  ColumnOptions,
  CurrencyColumnOptions,
  DurationColumnOptions,
  EnumColumnOptions,
  ReferenceColumnOptions,
} from './Column';
import { createColumn, type TypeSource } from './createColumn';
import type { Enum, EnumValue } from './enums/Enum';
import type { CheckedPath, ExistingPath, ValueAt } from './paths/Path';
import { emailType, imageType, phoneType, urlType } from './types/addressTypes';
import { booleanType } from './types/booleanType';
import { dateTimeType, dateType } from './types/dateTypes';
import { enumListType, enumType } from './types/enumTypes';
import { currencyType, numberType, percentType } from './types/numberTypes';
import { bytesType, durationType } from './types/quantityTypes';
import { referenceType } from './types/referenceType';
import { tagsType } from './types/tagsType';
import { textType } from './types/textType';
import { timeType } from './types/timeType';
import type { ValueType } from './types/ValueType';

/** What a column of any type may hold in place of a value. */
type Blank = null | undefined | '';
/** The value at a path, when it is not blank. */
type Filled<Row, Id extends string> = Exclude<ValueAt<Row, Id>, Blank>;

/** A number may sit among texts (a film called 1917), but a field of numbers alone is no text column. */
type Fits<Value, Accepted, Needed> = [Value] extends [Accepted]
  ? [Extract<Value, Needed>] extends [never]
    ? false
    : true
  : false;

/** A field of plain `string` or `number` may hold any code; a union must be covered member by member. */
type Covers<Value, Code> = [Value] extends [Code]
  ? true
  : string extends Value
    ? [Code] extends [Value]
      ? true
      : false
    : number extends Value
      ? [Code] extends [Value]
        ? true
        : false
      : false;

/** The type of a list's items. */
type ItemOf<List> = List extends readonly (infer Item)[] ? Item : { notAList: List };

/** The options of a computed column. */
type WithAccessor<Row, Value> = { accessor: (row: Row) => Value };
/** The options of a column whose id is a path. */
type NoAccessor = { accessor?: undefined };

/** Makes a column of one type. */
interface Method<Row, Accepted, Name extends string, Format = never, Extra = unknown, Needed = Accepted> {
  /** A computed column, whose id is any name. */
  <const Id extends string, Value extends Accepted | Blank>(
    id: Id,
    options: ColumnOptions<Row, Value, Format> & Extra & WithAccessor<Row, Value>,
  ): Column<Row, Id, Value>;
  /** A column whose id is the path to its value. */
  <const Id extends string>(
    id: CheckedPath<Row, Id, Fits<Filled<Row, Id>, Accepted, Needed>, `a path to ${Name}`>,
    options?: ColumnOptions<Row, ValueAt<Row, NoInfer<Id>>, Format> & Extra & NoAccessor,
  ): Column<Row, Id, ValueAt<Row, Id>>;
}

/** A number, or decimal text as database drivers send it. */
type Numeric = number | bigint | string;
/** Intl options, or a pattern such as `#,##0.00`. */
type NumberFormat = Intl.NumberFormatOptions | string;
/** Intl options, or a pattern such as `dd/MM/yyyy`. */
type DateFormat = Intl.DateTimeFormatOptions | string;
/** Temporal's values, by shape, so that the Temporal types need not be installed. */
type TemporalDay = { readonly year: number; readonly month: number; readonly day: number };
/** A `Temporal.PlainTime`, by its shape. */
type TemporalTime = { readonly hour: number; readonly minute: number; readonly year?: undefined };
/** A `Temporal.Instant` or `Temporal.ZonedDateTime`, by its shape. */
type TemporalInstant = { readonly epochMilliseconds: number };

// Its overloads check ids and values at the call; at run time every column is made the same way.
const method = <Row, Accepted, Name extends string, Format = never, Extra = unknown, Needed = Accepted>(
  source: TypeSource,
) =>
  ((id: string, options?: AnyColumnOptions<Row>) => createColumn(id, source, options)) as Method<
    Row,
    Accepted,
    Name,
    Format,
    Extra,
    Needed
  >;

/** The builder's methods that take an id and options. A built-in type is one line here. */
const plainMethods = <Row>() => ({
  /** Text, sorted for the locale with digits in numeric order. */
  text: method<Row, Numeric, 'text', never, unknown, string>(textType),
  /** A number, a `bigint` or decimal text. */
  number: method<Row, Numeric, 'a number', NumberFormat>(numberType),
  /** An amount of money, in a fixed currency or each row's own. */
  currency: method<Row, Numeric, 'a number', NumberFormat, CurrencyColumnOptions<Row>>(currencyType),
  /** A share: 0.125 shows as 12.5%. */
  percent: method<Row, Numeric, 'a number', NumberFormat>(percentType),
  /** A calendar day, which never moves with the time zone. */
  date: method<Row, string | Date | TemporalDay, 'a date', DateFormat>(dateType),
  /** An instant, shown in the context's time zone. */
  dateTime: method<Row, string | number | Date | TemporalInstant | TemporalDay, 'a date and time', DateFormat>(
    dateTimeType,
  ),
  /** A time of day, such as `'09:30'`, which never moves with the time zone. */
  time: method<Row, string | TemporalTime, 'a time of day', DateFormat>(timeType),
  /** A length of time, as a number of its `unit`. */
  duration: method<Row, Numeric, 'a number', Pick<Intl.NumberFormatOptions, 'unitDisplay'>, DurationColumnOptions>(
    durationType,
  ),
  /** A size in bytes: 1500000 shows as 1.5 MB. */
  bytes: method<Row, Numeric, 'a number', Intl.NumberFormatOptions, BytesColumnOptions>(bytesType),
  /** A web address, shown as a link. */
  url: method<Row, string, 'text'>(urlType),
  /** An email address, shown as a link. */
  email: method<Row, string, 'text'>(emailType),
  /** A phone number, kept as it is written and shown as a link. */
  phone: method<Row, string, 'text'>(phoneType),
  /** The address of a picture, shown as a thumbnail. */
  image: method<Row, string, 'text'>(imageType),
  /** A list of free texts. */
  tags: method<Row, readonly string[], 'a list of texts'>(tagsType),
  /** Yes or no. */
  boolean: method<Row, boolean, 'a boolean'>(booleanType),
});

/** A reference's options, with each path checked. Its label takes the place of a `format`. */
type ReferenceOptions<Row, Value, Item, Label extends string, KeyPath extends string, At extends string> = Omit<
  ColumnOptions<Row, Value>,
  'format'
> &
  ReferenceColumnOptions<
    Row,
    Item,
    ExistingPath<NoInfer<Item>, Label>,
    ExistingPath<NoInfer<Item>, KeyPath>,
    ExistingPath<Row, At>
  >;

/** The builder that {@link columnsFor} returns. An id is a path into the row, or any name with an `accessor`. */
export interface ColumnBuilder<Row> extends ReturnType<typeof plainMethods<Row>> {
  /** One code of an enum, shown by its label. */
  enum: {
    <const Id extends string, Code extends EnumValue, Value extends NoInfer<Code> | Blank>(
      id: Id,
      members: Enum<Code>,
      options: ColumnOptions<Row, Value> & EnumColumnOptions<Row, NoInfer<Code>> & WithAccessor<Row, Value>,
    ): Column<Row, Id, Value>;
    <const Id extends string, Code extends EnumValue>(
      id: CheckedPath<Row, Id, Covers<Filled<Row, Id>, Code>, 'a path whose every value is in the enum'>,
      members: Enum<Code>,
      options?: ColumnOptions<Row, ValueAt<Row, NoInfer<Id>>> & EnumColumnOptions<Row, NoInfer<Code>> & NoAccessor,
    ): Column<Row, Id, ValueAt<Row, Id>>;
  };
  /** A list of an enum's codes. */
  enumList: {
    <const Id extends string, Code extends EnumValue, Value extends readonly NoInfer<Code>[] | Blank>(
      id: Id,
      members: Enum<Code>,
      options: ColumnOptions<Row, Value> & EnumColumnOptions<Row, NoInfer<Code>> & WithAccessor<Row, Value>,
    ): Column<Row, Id, Value>;
    <const Id extends string, Code extends EnumValue>(
      id: CheckedPath<
        Row,
        Id,
        Covers<ItemOf<Filled<Row, Id>>, Code>,
        'a path to a list whose every item is in the enum'
      >,
      members: Enum<Code>,
      options?: ColumnOptions<Row, ValueAt<Row, NoInfer<Id>>> & EnumColumnOptions<Row, NoInfer<Code>> & NoAccessor,
    ): Column<Row, Id, ValueAt<Row, Id>>;
  };
  /** A foreign key: the row holds a record's key, and people see, choose and export its label. */
  reference: {
    <
      const Id extends string,
      Value extends Numeric | null | undefined,
      Item,
      const Label extends string,
      const KeyPath extends string,
      const At extends string,
    >(
      id: Id,
      options: ReferenceOptions<Row, Value, Item, Label, KeyPath, At> & WithAccessor<Row, Value>,
    ): Column<Row, Id, Value>;
    <const Id extends string, Item, const Label extends string, const KeyPath extends string, const At extends string>(
      id: CheckedPath<Row, Id, Fits<Filled<Row, Id>, Numeric, unknown>, 'a path to a key'>,
      options: ReferenceOptions<Row, ValueAt<Row, NoInfer<Id>>, Item, Label, KeyPath, At> & NoAccessor,
    ): Column<Row, Id, ValueAt<Row, Id>>;
  };
  /** A value of a type made with `defineValueType`. */
  custom: {
    <const Id extends string, Value>(
      id: Id,
      type: ValueType<Value>,
      options: ColumnOptions<Row, NoInfer<Value> | null | undefined> &
        WithAccessor<Row, NoInfer<Value> | null | undefined>,
    ): Column<Row, Id, Value | null | undefined>;
    <const Id extends string, Value>(
      id: CheckedPath<Row, Id, Fits<Filled<Row, Id>, Value, unknown>, 'a path to a value of this type'>,
      type: ValueType<Value>,
      options?: ColumnOptions<Row, ValueAt<Row, NoInfer<Id>>> & NoAccessor,
    ): Column<Row, Id, ValueAt<Row, Id>>;
  };
}

/**
 * Starts describing the columns of one type of row.
 *
 * An id is a path, and is safe through nulls. A key that really contains a dot wins over the path. A wrong path, a
 * field of the wrong type and an enum that misses a member of the field's union are compile errors. Two columns with
 * one id are an error at run time.
 *
 * Typed text parses to: trimmed text; a number, or decimal text if a number would lose digits; `'2024-03-01'` for a
 * `date`; ISO text in UTC for a `dateTime`. `1h 30m`, `1.5 MB` and a bare count are all read. Tags are split at commas
 * or semicolons, so quote a tag that has one. An address is checked, and kept as typed.
 *
 * An address that would run code is refused when typed or saved, and shown as text if a row holds it.
 */
export function columnsFor<Row>(): ColumnBuilder<Row> {
  type Options = AnyColumnOptions<Row>;
  const withEnum = (source: TypeSource) => (id: string, members: Enum, options?: Options) =>
    createColumn(id, source, { ...options, enum: members });

  const builder: Record<keyof ColumnBuilder<Row>, unknown> = {
    ...plainMethods<Row>(),
    enum: withEnum(enumType),
    enumList: withEnum(enumListType),
    reference: (id: string, options: Options) => createColumn(id, referenceType, options),
    custom: createColumn,
  };
  // As for `method`.
  return builder as ColumnBuilder<Row>;
}
