import { displayText } from '@colonnade/formatters/internal';
import type { ValueType } from './ValueType';

const asText = (value: unknown) => (typeof value === 'string' ? value : displayText(value));

export const textType: ValueType = {
  name: 'text',
  align: 'start',
  filter: 'text',
  format: asText,
  parse: (text) => ({ ok: true, value: text.trim() }),
  key: asText,
  searchText: asText,
};
