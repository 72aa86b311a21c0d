import { enumOptions, type Column, type EnumOption, type ValueType } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { isAmount } from './isAmount';

/** Only `prose` can hold line breaks. The two that have a calendar are named as the browser names them. */
type InputKind = 'options' | 'yesOrNo' | 'prose' | 'line' | 'date' | 'datetime-local';

/** The input that suits a type, in a cell, a form or a filter. */
export function inputFor(type: ValueType): InputKind {
  switch (type.kind) {
    case 'code':
    case 'list':
      return 'options';
    case 'boolean':
      return 'yesOrNo';
    case 'day':
      return 'date';
    case 'instant':
      return 'datetime-local';
    case 'number':
    case 'time':
      return 'line';
    case 'text':
    case 'opaque':
      return isAmount(type) ? 'line' : 'prose';
  }
}

/** What a list offers for a column. A boolean is no enum value, so its options go by their text. */
export function optionsOf<Row>({ enum: members, type }: Column<Row>, ctx: ResolvedContext): readonly EnumOption[] {
  if (members) return enumOptions(members, ctx);
  return type.choices!(ctx).map(({ value, label }) => ({
    value: typeof value === 'boolean' ? String(value) : value,
    label,
  }));
}
