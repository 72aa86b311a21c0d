import { displayText, refuse } from '@colonnade/formatters/internal';
import { namedIn, onlyOne } from '../references/labelMatches';
import { referenceTo } from '../references/Reference';
import type { TypeOptions, ValueType } from './ValueType';

export function referenceType(options: TypeOptions): ValueType {
  const reference = referenceTo(options);
  const { to } = reference;
  const format: ValueType['format'] = (key, _ctx, labelInRow) => {
    const record = labelInRow ? undefined : reference.recordFor(key);
    return labelInRow || (record && reference.labelOf(record)) || displayText(key);
  };
  return {
    name: 'reference',
    kind: 'code',
    align: 'start',
    filter: 'options',
    reference,
    format,
    // A source cannot answer at once. Pastes and imports ask it through `labelReader`.
    parse: (text, ctx) =>
      typeof to === 'function'
        ? refuse('notRecord', text, ctx)
        : onlyOne(reference, namedIn(reference, to, text), text, ctx),
    key: displayText,
    accepts: (key) => typeof key !== 'object',
    searchText: reference.isLookedUp ? undefined : format,
  };
}
