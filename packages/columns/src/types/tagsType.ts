import { displayText } from '@colonnade/formatters/internal';
import { listItems } from './enumTypes';
import { textType } from './textType';
import type { ValueType } from './ValueType';

const NEEDS_QUOTES = /^"|[,;\n、，،]/;
const TAG = /\s*"((?:[^"]|"")*)"\s*(?=[,;\n、，،]|$)|[^,;\n、，،]+/g;

const joined = (value: unknown) => listItems(value).map(displayText).join(', ');

/** A tag that holds a separator is quoted, so that the text reads back as the same tags. */
const format = (value: unknown) =>
  joined(
    listItems(value)
      .map(displayText)
      .map((tag) => (NEEDS_QUOTES.test(tag) ? `"${tag.replaceAll('"', '""')}"` : tag)),
  );

export const tagsType: ValueType = {
  name: 'tags',
  kind: 'list',
  align: 'start',
  // There may be too many to list.
  filter: 'text',
  item: textType,
  format,
  parse(text) {
    const tags = new Set([...text.matchAll(TAG)].map(([bare, quoted]) => quoted?.replaceAll('""', '"') ?? bare.trim()));
    tags.delete('');
    return { ok: true, value: tags.size > 0 ? [...tags] : null };
  },
  key: (value) => (Array.isArray(value) ? format(value) : undefined),
  sortKey: joined,
  accepts: (value) => Array.isArray(value) && value.every((tag) => typeof tag === 'string'),
  searchText: joined,
};
