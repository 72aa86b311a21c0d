import type { ValueType } from '@colonnade/columns';
import { operandSpan, type Key } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';

const keyText = (key: Key) => (typeof key === 'object' ? key.digits : String(key));
const idOf = (keys: readonly Key[] | undefined, raw: unknown) =>
  JSON.stringify(keys ? keys.map(keyText) : displayText(raw));

/** The same for two operands that find the same rows, such as the code 1 and the text "1". */
export function operandId(type: ValueType, operand: unknown, ctx: ResolvedContext): string {
  return idOf(operandSpan(type.item ?? type, operand, ctx), operand);
}

/** The {@link operandId} of the operands that find just this value. */
export function valueId(type: ValueType, value: unknown, ctx: ResolvedContext): string {
  const key = (type.item ?? type).key(value, ctx);
  return idOf(key === undefined ? undefined : [key, key], value);
}
