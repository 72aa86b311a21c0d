import { formatBoolean, parseBoolean } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';
import type { ValueType } from './ValueType';

export const booleanType: ValueType = {
  name: 'boolean',
  align: 'start',
  filter: 'options',
  format: (value, ctx) => (typeof value === 'boolean' ? formatBoolean(value, ctx) : displayText(value)),
  parse: parseBoolean,
  key: (value) => (typeof value === 'boolean' ? Number(value) : undefined),
  choices: (ctx) => [true, false].map((value) => ({ value, label: formatBoolean(value, ctx) })),
};
