import { displayText, toTime } from '@colonnade/formatters/internal';
import type { StandardTypedV1 } from '@standard-schema/spec';
import type { AnyColumnOptions, Column } from '../Column';
import { createColumn, type TypeSource } from '../createColumn';
import { defineEnum } from '../enums/defineEnum';
import type { Enum } from '../enums/Enum';
import { selectColumns, type ColumnSelection } from '../selectColumns';
import { emailType, urlType } from '../types/addressTypes';
import { booleanType } from '../types/booleanType';
import { dateTimeType, dateType } from '../types/dateTypes';
import { enumListType, enumType, joinItems } from '../types/enumTypes';
import { numberType } from '../types/numberTypes';
import { tagsType } from '../types/tagsType';
import { textType } from '../types/textType';
import { timeType } from '../types/timeType';
import type { TypeOptions, ValueType } from '../types/ValueType';
import { flatten, toJsonSchema, type FlatSchema } from './JsonSchema';

/**
 * Describes columns, with their rules, from a JSON Schema or a Standard JSON Schema such as Zod 4's.
 *
 * It keeps titles, enums, limits, and the formats `date`, `date-time`, `time`, `email` and `uri`. It follows references
 * inside the schema, and leaves recursive fields out. Refinements have no JSON Schema form, so add them as a `schema`
 * rule.
 */
export function columnsFromSchema<Schema extends StandardTypedV1>(
  schema: Schema,
  options?: ColumnSelection,
): Column<StandardTypedV1.InferInput<Schema>>[];
/** Columns from a plain JSON Schema. It has no type to infer, so name the row's type yourself. */
export function columnsFromSchema<Row = Record<string, unknown>>(
  schema: object,
  options?: ColumnSelection,
): Column<Row>[];
export function columnsFromSchema<Row>(schema: object, options?: ColumnSelection): Column<Row>[] {
  const root = toJsonSchema(schema);

  function columnsOf(parent: FlatSchema, prefix: string, parentRequired: boolean): Column<Row>[] {
    return Object.entries(parent.properties ?? {}).flatMap(([name, node]) => {
      const field = flatten(node, root, parent.refs);
      if (!field) return [];
      const required = parentRequired && !field.nullable && !!parent.required?.includes(name);
      if (field.properties) return columnsOf(field, `${prefix}${name}.`, required);
      const [type, rules] = describe<Row>(field, field.type === 'array' ? flatten(field.items, root, []) : undefined);
      const { title: header, description, readOnly } = field;
      // An empty list is blank to a column, but the schema only asks for the key to be there.
      const mustBeFilled = required && (field.type !== 'array' || !!field.minItems);
      return createColumn(prefix + name, type, { header, description, readOnly, required: mustBeFilled, ...rules });
    });
  }

  const top = flatten(root, root, ['#']);
  const record = top?.type === 'array' ? flatten(top.items, root, top.refs) : top;
  if (!record?.properties)
    throw new Error('Colonnade: columnsFromSchema needs the schema of an object with properties.');
  return selectColumns(columnsOf(record, '', true), options);
}

function enumOf(schema: FlatSchema | undefined): Enum | undefined {
  const members = new Map<string | number, string | undefined>();
  for (const { value, title } of schema?.choices ?? []) {
    if (value === null || value === '') continue;
    if (typeof value !== 'string' && typeof value !== 'number') return undefined;
    members.set(value, title);
  }
  return members.size > 0 ? defineEnum([...members].map(([value, label]) => ({ value, label }))) : undefined;
}

const ZONED_TIME = /^\d\d:\d\d:[\d.]+(z|[+-]\d\d:\d\d)$/i;

/** A schema's time has seconds, and may name an offset. Such a one is kept, and shown as it is. */
function schemaTimeType(options: TypeOptions): ValueType {
  const type = timeType(options);
  return {
    ...type,
    accepts: (value) => toTime(value) !== undefined || ZONED_TIME.test(displayText(value)),
    parse(text, ctx) {
      if (ZONED_TIME.test(text.trim())) return { ok: true, value: text.trim() };
      const read = type.parse(text, ctx);
      return read.ok ? { ok: true, value: displayText(read.value).padEnd(8, ':00') } : read;
    },
  };
}

const TEXT_FORMATS = new Map<string | undefined, TypeSource>([
  ['time', schemaTimeType],
  ['email', emailType],
  ['idn-email', emailType],
  ['uri', urlType],
  ['iri', urlType],
  ['url', urlType],
]);

function describe<Row>(field: FlatSchema, item?: FlatSchema): [TypeSource, AnyColumnOptions<Row> & { enum?: Enum }] {
  const members = enumOf(item ?? field);
  if (members && item) return [enumListType, { enum: members, minLength: field.minItems, maxLength: field.maxItems }];
  if (members) return [enumType, { enum: members }];
  if (item?.type === 'string' && !item.nullable)
    return [tagsType, { minLength: field.minItems, maxLength: field.maxItems }];
  if (field.type === 'array')
    return [textType, { format: joinItems, minLength: field.minItems, maxLength: field.maxItems }];
  if (field.type === 'boolean') return [booleanType, {}];
  if (field.type === 'number' || field.type === 'integer') return [numberType, numberRules(field)];
  if (field.format === 'date') return [dateType, {}];
  if (field.format === 'date-time') return [dateTimeType, {}];
  const { minLength, maxLength, pattern } = field;
  return [
    TEXT_FORMATS.get(field.format) ?? textType,
    { minLength, maxLength, pattern: pattern === undefined ? undefined : toPattern(pattern) },
  ];
}

function numberRules<Row>(field: FlatSchema): AnyColumnOptions<Row> {
  const { minimum, maximum, exclusiveMinimum: above, exclusiveMaximum: below } = field;
  if (field.type === 'integer') {
    return {
      min: tighter(Math.max, minimum, typeof above === 'number' ? Math.floor(above) + 1 : undefined),
      max: tighter(Math.min, maximum, typeof below === 'number' ? Math.ceil(below) - 1 : undefined),
      validate: (value) => value === null || Number.isInteger(Number(value)),
    };
  }
  const excluded = [above, below].filter((limit) => typeof limit === 'number');
  return {
    min: tighter(Math.max, minimum, above),
    max: tighter(Math.min, maximum, below),
    validate: excluded.length > 0 ? (value) => value === null || !excluded.includes(Number(value)) : undefined,
  };
}

function tighter(pick: typeof Math.max, ...limits: unknown[]): number | undefined {
  const given = limits.filter((limit) => typeof limit === 'number');
  return given.length > 0 ? pick(...given) : undefined;
}

/** JSON Schema asks for Unicode patterns, but many in use only compile without the flag. */
function toPattern(source: string): RegExp {
  try {
    return new RegExp(source, 'u');
  } catch {
    return new RegExp(source);
  }
}
