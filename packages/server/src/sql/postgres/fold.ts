import { sql } from 'kysely';
import type { Sql } from '../Field';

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

/** Removes case and accents from a text. */
export type Fold = (text: Sql) => Sql;

/** By the function that `sqlSetup` makes, which an index can hold. */
export const foldByFunction: Fold = (text) => sql`${sql.raw(FOLD)}(${text})`;

/** The same steps, written out where the function is missing. */
export function foldInPlace(collation: string): Fold {
  const [first, ...rest] = foldSteps(collation).split('value');
  const parts = (text: Sql) => [sql.raw(first!), ...rest.flatMap((part) => [sql`(${text})`, sql.raw(part)])];
  return (text) => sql`(${sql.join(parts(text), sql``)})`;
}

/** `normalize` needs a database in UTF-8. */
export const foldCaseOnly: Fold = (text) => sql`lower(${text})`;
