import { displayText } from '@colonnade/formatters/internal';
import { textKind } from './kinds';
import type { ValueType } from './ValueType';

export const textType: ValueType = {
  ...textKind,
  name: 'text',
  format: displayText,
  parse: (text) => ({ ok: true, value: text.trim() }),
  searchText: displayText,
};
