import type { AnyColumnOptions, Column } from './Column';
import type { Enum } from './enums/Enum';
import { pathReader } from './paths/pathReader';
import type { TypeOptions, ValueType } from './types/ValueType';

/** A value type, or the function that makes one from a column's options. */
export type TypeSource = ValueType | ((options: TypeOptions) => ValueType);

export function createColumn<Row>(
  id: string,
  source: TypeSource,
  options: AnyColumnOptions<Row> & { enum?: Enum } = {},
): Column<Row> {
  if (typeof id !== 'string') throw new TypeError(`Colonnade: a column's id must be text, not ${typeof id}.`);
  const type = typeof source === 'function' ? source(options) : source;
  return { ...options, id, type, get: options.accessor ?? pathReader(id) };
}
