import { sql } from 'kysely';
import type { Sql } from '../Field';

export const ROOT_COLLATION = 'colonnade';

// These sort as Unicode's root order does, so they share one collation, and its indexes.
const ROOT_LANGUAGES = new Set(['und', 'en', 'de', 'fr', 'it', 'nl', 'pt', 'id', 'ms', 'ga', 'sw']);

/** The collations that would serve a locale, best first. There are none when the root one does. */
export function collationsFor(locale: string): { name: string; locale: string }[] {
  const { language, baseName, collation, region } = new Intl.Locale(locale);
  const own = collation ? `${baseName}-u-co-${collation}` : baseName;
  const tags = ROOT_LANGUAGES.has(language ?? 'und')
    ? collation || (language === 'fr' && region === 'CA')
      ? [own]
      : []
    : [own, language];
  return [...new Set(tags)].map((tag) => ({
    name: `${ROOT_COLLATION}_${tag.toLowerCase().replaceAll('-', '_')}`,
    locale: tag,
  }));
}

/** Selects, as `name`, the first of these collations that the database has. */
export const firstCollation = (names: readonly string[]): Sql =>
  sql`select case ${sql.join(
    names.map((name) => sql`when to_regcollation(${name}::text) is not null then ${name}::text`),
    sql` `,
  )} end as name`;
