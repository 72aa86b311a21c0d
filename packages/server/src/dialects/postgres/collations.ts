import { sql } from 'kysely';
import { SqlSetupError } from '../../sql/errors';
import type { Run } from '../../sql/statementRunner';
import { quoteName, quoteText } from './quoting';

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

/** The name of the first of these collations that the database has. */
export function firstCollation(names: readonly string[]): string {
  const cases = names.map(
    (name) => `when to_regcollation(${quoteText(quoteName(name))}) is not null then ${quoteText(name)}`,
  );
  return `case ${cases.join(' ')} end`;
}

/** The best collation that the database has for a locale. Where `sqlSetup` was not run, its built-in ones serve. */
export async function collationFor(
  locale: string,
  { root, isRequired }: { root: string; isRequired: boolean },
  run: Run,
): Promise<string> {
  const wanted = collationsFor(locale);
  if (wanted.length === 0) return root;
  const isSetUp = root === ROOT_COLLATION;
  const names = wanted.map((each) => (isSetUp ? each.name : `${each.locale}-x-icu`));
  const [found] = await run(['name'], sql`select ${sql.raw(firstCollation(names))} as name`);
  if (found?.name || !isSetUp || !isRequired) return found?.name ?? root;
  throw new SqlSetupError(
    `Colonnade: the database has no collation for ${locale}. ` +
      `Run the statements of sqlSetup({ locales: ['${locale}'] }) in a migration.`,
  );
}
