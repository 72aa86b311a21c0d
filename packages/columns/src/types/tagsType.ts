import { displayText } from '@colonnade/formatters/internal';
import { joinItems, listItems } from './enumTypes';
import { textType } from './textType';
import type { ValueType } from './ValueType';

const NEEDS_QUOTES = /^"|[,;\n、，،]/;
const BARE_TAG = /[^\s,;、，،][^,;\n、，،]*/g;
const TAG_END = /[^\S\n]*(?:[,;\n、，،]|$)/y;

/** A tag that holds a separator is quoted, so that the text reads back as the same tags. */
const format = (value: unknown) =>
  joinItems(
    listItems(value)
      .map(displayText)
      .map((tag) => (NEEDS_QUOTES.test(tag) ? `"${tag.replaceAll('"', '""')}"` : tag)),
  );

function readTags(text: string): Set<string> {
  const tags = new Set<string>();
  BARE_TAG.lastIndex = 0;
  for (let bare; (bare = BARE_TAG.exec(text));) {
    const close = closingQuote(text, bare.index);
    if (close === undefined) tags.add(bare[0].trim());
    else {
      tags.add(text.slice(bare.index + 1, close).replaceAll('""', '"'));
      BARE_TAG.lastIndex = close + 1;
    }
  }
  return tags;
}

/** Quotation marks count only around a whole tag. Those of `"Best" buy` are the tag's own. */
function closingQuote(text: string, start: number): number | undefined {
  if (text[start] !== '"') return undefined;
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  TAG_END.lastIndex = close + 1;
  return close >= 0 && TAG_END.test(text) ? close : undefined;
}

export const tagsType: ValueType = {
  name: 'tags',
  kind: 'list',
  align: 'start',
  // There may be too many to list.
  filter: 'text',
  item: textType,
  format,
  parse(text) {
    const tags = readTags(text);
    tags.delete('');
    return { ok: true, value: tags.size > 0 ? [...tags] : null };
  },
  key: (value) => (Array.isArray(value) ? format(value) : undefined),
  sortKey: joinItems,
  accepts: (value) => Array.isArray(value) && value.every((tag) => typeof tag === 'string'),
  searchText: joinItems,
};
