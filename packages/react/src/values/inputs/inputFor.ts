import type { ValueType } from '@colonnade/columns';

/** Only `prose` can hold line breaks. The two that have a calendar are named as the browser names them. */
type InputKind = 'options' | 'yesOrNo' | 'prose' | 'line' | 'date' | 'datetime-local';

/** Whether a type's values are more or less than one another. One that states no kind says so only by its filter. */
export const isAmount = ({ kind, filter }: ValueType) => kind === 'number' || (kind === 'opaque' && filter === 'range');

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
