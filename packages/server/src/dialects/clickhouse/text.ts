import { sql } from 'kysely';
import { SqlSetupError } from '../../sql/errors';
import type { Sql } from '../../sql/Field';
import type { Dialect, TextSearch } from '../Dialect';

export const includes: TextSearch = (text, needle, isPrefix) =>
  !needle.isWellFormed()
    ? sql`false`
    : isPrefix
      ? sql`startsWith(${text}, ${needle})`
      : sql`position(${text}, ${needle}) > 0`;

const ACCENTS = String.raw`[\x{300}-\x{36f}\x{5b0}-\x{5bd}\x{5c1}\x{5c2}\x{64b}-\x{655}]`;
const SPELT_OUT = Object.entries({ ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th' });

/** Step for step what `fold` does. RE2 cannot look behind, so й is put together before the accents go. */
function folded(text: Sql): Sql {
  const lower = sql`replaceAll(lowerUTF8(normalizeUTF8NFKD(toValidUTF8(${text}))), 'и\u0306', 'й')`;
  const plain = sql`translateUTF8(replaceRegexpAll(${lower}, ${sql.lit(ACCENTS)}, ''), 'øłđðħıς’', ${sql.lit("olddhiσ'")})`;
  const spelt = SPELT_OUT.reduce(
    (each, [from, to]) => sql`replaceAll(${each}, ${sql.lit(from)}, ${sql.lit(to)})`,
    plain,
  );
  return sql`if(length(${text}) = lengthUTF8(${text}), lower(${text}), normalizeUTF8NFC(${spelt}))`;
}

export const finds: TextSearch = (text, ...needle) => includes(folded(text), ...needle);

// `collate` can stand only in `order by`, so a text's collation is remembered until it gets there.
const collations = new WeakMap<Sql, string>();

export function collated(text: Sql, collation?: string): Sql {
  const marked = sql`${text}`;
  if (collation) collations.set(marked, collation);
  return marked;
}

export const ordered: Dialect['ordered'] = (value, { desc, value: made = value }) => {
  const collation = collations.get(made);
  return sql`${value}${sql.raw(desc ? ' desc' : '')} nulls last${collation ? sql` collate ${sql.lit(collation)}` : sql``}`;
};

/** Digits are compared as numbers, as in memory. */
export const numeric = (locale: string) => `${locale}-u-kn-true`;

/** Makes a `collationFor` that asks once which locales there are. */
export function collationFinder(): Dialect['collationFor'] {
  let known: ReadonlySet<string> | undefined;
  return async (locale, { root, isRequired }, run) => {
    known ??= new Set(
      (await run(['name'], sql`select name from system.collations`)).map(({ name }) => name!.replaceAll('_', '-')),
    );
    const { baseName, language } = new Intl.Locale(locale);
    const script = new Intl.Locale(locale).maximize().script;
    const name = [baseName, `${language}-${script}`, language].find((each) => known!.has(each));
    if (name) return numeric(name);
    if (!isRequired) return root;
    throw new SqlSetupError(
      `Colonnade: ClickHouse has no collation for "${locale}". Name another locale, or use textOrder: 'bytes'.`,
    );
  };
}
