import type { Context } from '@colonnade/formatters';
import { displayText, isBlank } from '@colonnade/formatters/internal';
import type { Filter } from '../filters/Filter';
import { pathReader } from '../paths/pathReader';
import type { TypeOptions } from '../types/ValueType';

/** The part of a `Query` that a reference asks with. */
export interface RecordQuery {
  /** What the user typed. */
  search?: string;
  /** The column's `where`, and the keys or labels that are looked for. */
  filters?: readonly Filter[];
  /** The label, where that is a path. */
  sort?: readonly { id: string }[];
  /** How many records to skip. */
  offset?: number;
  /** The most records to give. */
  limit?: number;
  /** The `next` of the reply before. */
  after?: string;
  /** The total may be left out. */
  partial?: boolean;
}

/** What a reference needs of a `RowSource`. */
export interface RecordSource<Item = unknown> {
  /** Gives the records that a query asks for. */
  (
    query: RecordQuery,
    options: { signal: AbortSignal; locale?: string; timeZone?: string; messages?: Context['messages'] },
  ): Promise<{ rows: Item[]; total?: number | undefined; next?: string | null | undefined }>;
  /** Sources with the same key share the labels that have been looked up. */
  readonly key?: unknown;
}

/** The records that a column's keys stand for. Keys are compared as text, since links and files bring 7 as "7". */
export interface Reference {
  to: readonly object[] | RecordSource<object>;
  keyPath: string;
  /** Unset when the label is a function. */
  labelPath: string | undefined;
  /** Whether labels have to be asked for, and so are not at hand for a sort or a search. */
  isLookedUp: boolean;
  keyOf: (record: object) => unknown;
  labelOf: (record: object) => string;
  /** The label that a row holds itself. */
  labelIn: (row: unknown) => string | undefined;
  /** `null` when no record has this key, and `undefined` while that is not known. */
  recordFor: (key: unknown) => object | null | undefined;
}

type Records = Map<string, object | null>;

const byIdentity = new WeakMap<object, Map<string, Records>>();
const byKey = new Map<string, Records>();

function homeOf({ to, keyPath }: Pick<Reference, 'to' | 'keyPath'>): [Map<string, Records>, string] {
  if (typeof to === 'function' && to.key !== undefined) return [byKey, displayText([to.key, keyPath])];
  return [byIdentity.get(to) ?? byIdentity.set(to, new Map()).get(to)!, keyPath];
}

/**
 * By key, an array's records, or those that a source has given. Only components write a source's, and only in a
 * browser: on a server it stays empty, so one user's labels never reach another.
 */
export function cacheOf(reference: Reference): Records {
  const { to, keyOf } = reference;
  const [home, name] = homeOf(reference);
  if (!home.has(name)) {
    home.set(name, new Map(typeof to === 'function' ? [] : to.map((record) => [displayText(keyOf(record)), record])));
  }
  return home.get(name)!;
}

export function referenceTo({
  to,
  label,
  key = 'id',
  labelAt,
}: Pick<TypeOptions, 'to' | 'label' | 'key' | 'labelAt'>): Reference {
  if (!label || !(typeof to === 'function' || Array.isArray(to))) {
    throw new TypeError(
      'Colonnade: a reference needs `to`, an array or a source, and a label. Pass [] while records load.',
    );
  }
  // The builder checked these against the records' own type.
  const readLabel = typeof label === 'string' ? pathReader(label) : (label as (record: unknown) => unknown);
  const readOwn = labelAt === undefined ? undefined : pathReader(labelAt);
  const text = (value: unknown) => (isBlank(value) ? '' : displayText(value));
  const isSource = typeof to === 'function';
  let records: Records | undefined;
  const reference: Reference = {
    to: to as Reference['to'],
    keyPath: key,
    labelPath: typeof label === 'string' ? label : undefined,
    isLookedUp: isSource && !readOwn,
    keyOf: pathReader(key),
    labelOf: (record) => text(readLabel(record)) || text(reference.keyOf(record)),
    labelIn: (row) => text(readOwn?.(row)) || undefined,
    recordFor: (value) =>
      (records ??= cacheOf(reference)).get(displayText(value)) ??
      (isSource && !records.has(displayText(value)) ? undefined : null),
  };
  return reference;
}
