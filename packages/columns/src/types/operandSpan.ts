import type { ResolvedContext } from '@colonnade/formatters';
import type { Key } from './Key';
import type { ValueType } from './ValueType';

/** The first and last key that a filter's operand or a rule's limit stands for; `undefined` when it does not fit. */
export function operandSpan(type: ValueType, operand: unknown, ctx: ResolvedContext): readonly [Key, Key] | undefined {
  if (type.span) return type.span(operand, ctx);
  const key = type.key(operand, ctx);
  return key === undefined ? undefined : [key, key];
}
