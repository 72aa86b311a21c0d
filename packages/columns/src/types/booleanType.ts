import { formatBoolean, parseBoolean } from '@colonnade/formatters';
import { booleanKind } from './kinds';
import type { ValueType } from './ValueType';

export const booleanType: ValueType = {
  ...booleanKind,
  name: 'boolean',
  format: formatBoolean,
  parse: parseBoolean,
  choices: (ctx) => [true, false].map((value) => ({ value, label: formatBoolean(value, ctx) })),
};
