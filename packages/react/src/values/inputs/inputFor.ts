import type { ValueType } from '@colonnade/columns';

/** The input that suits a type. Only `prose` can hold line breaks, and the two kinds of date have a calendar. */
export type InputKind = 'options' | 'yesOrNo' | 'prose' | 'number' | 'date' | 'datetime-local' | 'line';

export function inputFor(type: ValueType): InputKind {
  if (type.choices) return type.name === 'boolean' ? 'yesOrNo' : 'options';
  if (type.filter === 'days') return type.span ? 'datetime-local' : 'date';
  return type.filter === 'text' ? 'prose' : type.configure ? 'number' : 'line';
}
