import type { TextSearch } from '../Dialect';
import { fold } from '@colonnade/formatters/internal';
import { sql } from 'kysely';
import type { Sql } from '../../sql/Field';
import { hexOf } from '../texts';
import { includes } from './expressions';

export const FOLD = 'colonnade_fold';

/** Step for step what `fold` does to `value`. The unaccent extension has other rules: it reads © as (C), for one. */
export const foldSteps = (collation: string) =>
  String.raw`case when octet_length(value) = length(value) then lower(value collate "C") else normalize(
  replace(replace(replace(replace(translate(
    regexp_replace(
      lower(normalize(value, nfkd) collate ${collation}) collate "C",
      '[\u0300-\u0305\u0307-\u036f\u05b0-\u05bd\u05c1\u05c2\u064b-\u0655]|(?<!и)\u0306', '', 'g'
    ),
    'øłđðħıς’', 'olddhiσ'''), 'ß', 'ss'), 'æ', 'ae'), 'œ', 'oe'), 'þ', 'th')
) end`;

/** By the function that `sqlSetup` makes, which an index can hold. */
export const folded = (text: Sql): Sql => sql`${sql.raw(FOLD)}(${text})`;

export const searchByFunction: TextSearch = (text, ...needle) => includes(folded(text), ...needle);

/** The same steps, written out where the function is missing. */
export function searchInPlace(collation: string): TextSearch {
  const [first, ...rest] = foldSteps(collation).split('value');
  const parts = (text: Sql) => [sql.raw(first!), ...rest.flatMap((part) => [sql`(${text})`, sql.raw(part)])];
  return (text, ...needle) => includes(sql`(${sql.join(parts(text), sql``)})`, ...needle);
}

// Latin, Greek and Cyrillic, and the apostrophe of Windows' code pages.
const LAST_LETTER = 0x52f;
let spellings: Map<string, string[]> | undefined;

/** The characters that `fold` turns into a text, in hex. */
function spellingsOf(text: string): string[] {
  if (!spellings) {
    spellings = new Map();
    for (const letter of ['’', ...Array.from({ length: LAST_LETTER }, (_, at) => String.fromCodePoint(at + 1))]) {
      spellings.set(fold(letter), [...(spellings.get(fold(letter)) ?? []), hexOf(letter)]);
    }
  }
  return spellings.get(text) ?? [];
}

/** A database that is not in UTF-8 can neither normalise text nor take every needle. So bytes are matched instead. */
export const searchInBytes: TextSearch = (text, needle, isPrefix) => {
  const anyOf = (letter: string) => `(${[hexOf(letter), ...spellingsOf(letter)].join('|')})`;
  const parts = (needle.match(/ss|ae|oe|th|./gsu) ?? []).map((part) =>
    /^[a-z]{2}$/.test(part) ? `(${[anyOf(part[0]!) + anyOf(part[1]!), ...spellingsOf(part)].join('|')})` : anyOf(part),
  );
  return sql`encode(convert_to(${text}, 'UTF8'), 'hex') ~ ${`^${isPrefix ? '' : '(..)*'}${parts.join('')}`}`;
};
