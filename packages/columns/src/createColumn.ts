import type { AnyColumnOptions, Column } from './Column';
import type { Enum } from './enums/Enum';
import { pathReader } from './paths/pathReader';
import { isCounted, needsNumbers } from './totals/totalKinds';
import type { TypeOptions, ValueType } from './types/ValueType';

/** A value type, or the function that makes one from a column's options. */
export type TypeSource = ValueType | ((options: TypeOptions) => ValueType);

export function createColumn<Row>(
  id: string,
  source: TypeSource,
  options: AnyColumnOptions<Row> & { enum?: Enum } = {},
): Column<Row> {
  if (typeof id !== 'string') throw new TypeError(`Colonnade: a column's id must be text, not ${typeof id}.`);
  const type = typeof source === 'function' ? { ...source(options), configure: source } : source;
  const { total } = options;
  if (type.toScalar && type.kind !== 'number' && needsNumbers(total)) {
    throw new TypeError(`Colonnade: "${id}" has no ${total}: its kind is ${type.kind}. Use min, max or count.`);
  }
  if (type.reference && total && !isCounted(total)) {
    throw new TypeError(`Colonnade: "${id}" has no ${total}, since its values are keys. Use count or distinct.`);
  }
  const read = options.accessor ?? pathReader(id);
  const { revive } = type;
  return { ...options, id, type, get: revive ? (row) => revive(read(row)) : read };
}
