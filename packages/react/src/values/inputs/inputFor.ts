import { enumOptions, type Column, type EnumOption, type ValueType } from '@colonnade/columns';
import { allowedOptions } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { isAmount } from './isAmount';

/** Only `prose` can hold line breaks. The two that have a calendar are named as the browser names them. */
type InputKind = 'options' | 'records' | 'yesOrNo' | 'prose' | 'line' | 'date' | 'datetime-local';

/** The input that suits a type, in a cell, a form or a filter. */
export function inputFor(type: ValueType): InputKind {
  switch (type.kind) {
    case 'code':
      return type.reference ? 'records' : 'options';
    case 'list':
      return type.choices ? 'options' : 'line';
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
      return isAmount(type) || type.href || type.picture ? 'line' : 'prose';
  }
}

/** What a list offers for a column. A boolean is no enum value, so its options go by their text. */
export function optionsOf<Row>(
  column: Column<Row>,
  ctx: ResolvedContext,
  row?: Row,
  held: readonly unknown[] = [],
): readonly EnumOption[] {
  const { enum: members, type } = column;
  if (members) {
    // What the row holds is listed even when it is no longer allowed, so that it keeps its label and can be unticked.
    const codes = new Set([...allowedOptions(column, row).map(({ value }) => value), ...held].map(String));
    return enumOptions(members, ctx).filter(({ value }) => codes.has(String(value)));
  }
  return type.choices!(ctx).map(({ value, label }) => ({
    value: typeof value === 'boolean' ? String(value) : value,
    label,
  }));
}
