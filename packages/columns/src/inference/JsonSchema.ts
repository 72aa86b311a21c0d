import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { isContainer } from '../paths/pathReader';

/** The keywords of JSON Schema that shape a column. */
interface JsonSchema {
  $ref?: string;
  allOf?: unknown[];
  anyOf?: unknown[];
  oneOf?: unknown[];
  type?: string | string[];
  nullable?: boolean;
  format?: string;
  title?: string;
  description?: string;
  readOnly?: boolean;
  properties?: Record<string, unknown>;
  required?: string[];
  items?: unknown;
  enum?: unknown[];
  const?: unknown;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  minLength?: number;
  maxLength?: number;
  minItems?: number;
  maxItems?: number;
  pattern?: string;
}

/** A schema with its references followed and its combinations merged. */
export interface FlatSchema extends JsonSchema {
  type?: string;
  /** The references followed on the way here. Meeting one again means that the schema is recursive. */
  refs: string[];
  /** From `enum`, or from alternatives that are each one constant. */
  choices?: { value: unknown; title?: string }[];
}

// Zod has no JSON Schema for these types, and throws unless it is told what to write.
const ZOD_OPTIONS = {
  unrepresentable: 'any',
  override({ zodSchema, jsonSchema }: { zodSchema: { _zod: { def: { type: string } } }; jsonSchema: JsonSchema }) {
    const { type } = zodSchema._zod.def;
    if (type === 'date') Object.assign(jsonSchema, { type: 'string', format: 'date-time' });
    if (type === 'bigint') jsonSchema.type = 'integer';
  },
};

export function toJsonSchema(schema: object): object {
  // Each of the two standards is an object with this one key.
  const standard = (schema as Partial<StandardJSONSchemaV1>)['~standard'];
  if (!standard) return schema;
  if (!standard.jsonSchema) {
    throw new Error(
      `Colonnade: this ${standard.vendor} schema cannot describe itself. Convert it to JSON Schema first.`,
    );
  }
  const libraryOptions = standard.vendor === 'zod' ? ZOD_OPTIONS : undefined;
  return standard.jsonSchema.input({ target: 'draft-2020-12', libraryOptions });
}

/** Flattens one node of a schema. Gives `undefined` where the schema has come back to itself. */
export function flatten(node: unknown, root: object, refs: string[]): FlatSchema | undefined {
  const { $ref, allOf = [], anyOf, oneOf, type, ...own }: JsonSchema = isContainer(node) ? node : {};
  if ($ref !== undefined && refs.includes($ref)) return undefined;

  const parts = allOf.map((part) => flatten(part, root, refs));
  if ($ref !== undefined) parts.push(flatten(lookUp($ref, root), root, [...refs, $ref]));
  const alternatives = (anyOf ?? oneOf)?.map((part) => flatten(part, root, refs));
  if (alternatives) parts.push(either(alternatives, refs));
  if (parts.includes(undefined)) return undefined;

  const types = [type ?? []].flat();
  const filled = types.filter((name) => name !== 'null');
  const values = own.enum ?? ('const' in own ? [own.const] : undefined);
  const self: FlatSchema = { ...own, refs };
  if (filled.length === 1) self.type = filled[0];
  if (types.length > 0 && filled.length === 0) self.type = 'null';
  if (types.includes('null') || values?.includes(null)) self.nullable = true;
  if (values) self.choices = values.map((value) => ({ value, title: own.enum ? undefined : own.title }));
  return [...parts.filter((part) => part !== undefined), self].reduce(both);
}

function both(a: FlatSchema, b: FlatSchema): FlatSchema {
  return {
    ...a,
    ...b,
    refs: [...a.refs, ...b.refs],
    properties: (a.properties ?? b.properties) && { ...a.properties, ...b.properties },
    required: [...(a.required ?? []), ...(b.required ?? [])],
  };
}

function either(alternatives: (FlatSchema | undefined)[], refs: string[]): FlatSchema | undefined {
  const known = alternatives.filter((part) => part !== undefined);
  const nullable = known.some((part) => part.nullable);
  const filled = known.filter((part) => part.type !== 'null');
  if (filled.length <= 1) return filled[0] && { ...filled[0], nullable };
  if (filled.every((part) => part.choices))
    return { refs, nullable, ...shared(filled), choices: filled.flatMap((part) => part.choices!) };
  if (!filled.every((part) => part.properties)) return { refs, nullable, ...shared(filled) };

  const names = new Set(filled.flatMap((part) => Object.keys(part.properties!)));
  const variants = (name: string) => filled.flatMap((part) => part.properties![name] ?? []);
  return {
    refs: filled.flatMap((part) => part.refs),
    nullable,
    properties: Object.fromEntries([...names].map((name) => [name, { anyOf: variants(name) }])),
    required: [...names].filter((name) => filled.every((part) => part.required?.includes(name))),
  };
}

/** The type and format on which all the alternatives agree. */
function shared(parts: FlatSchema[]): Pick<FlatSchema, 'type' | 'format'> {
  const agreed = (names: (string | undefined)[]) => (new Set(names).size === 1 ? names[0] : undefined);
  const types = parts.map((part) => part.type);
  const numeric = types.every((name) => name === 'number' || name === 'integer');
  const type = agreed(types) ?? (numeric ? 'number' : undefined);
  const format = agreed(parts.map((part) => part.format));
  return { ...(type && { type }), ...(format && { format }) };
}

function lookUp(ref: string, root: object): unknown {
  let node: unknown = ref.startsWith('#') ? root : undefined;
  for (const step of ref.split('/').slice(1)) {
    const key = decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~');
    node = isContainer(node) && Object.hasOwn(node, key) ? node[key] : undefined;
  }
  if (node === undefined)
    throw new Error(`Colonnade: the schema refers to "${ref}", which is not in it. Bundle it first.`);
  return node;
}
