import { collationsFor, ROOT_COLLATION } from './postgres/collations';
import { FOLD, quoteName } from './postgres/dialect';

/** What {@link sqlSetup} takes. */
export interface SqlSetupOptions {
  /** The locales by which text is to sort. Any other sorts in Unicode's root order, as English and German do. */
  locales?: readonly string[];
}

const ICU_VARIANTS = new Map([
  ['phonebk', 'phonebook'],
  ['trad', 'traditional'],
  ['dict', 'dictionary'],
]);

/** In ICU's older syntax, because PGlite accepts `-u-kn` and then ignores it. */
function withNumericOrder(locale: string): string {
  const { baseName, collation: variant } = new Intl.Locale(locale);
  const keyword = variant ? `collation=${ICU_VARIANTS.get(variant) ?? variant};` : '';
  return `${baseName.replaceAll('-', '_')}@${keyword}colNumeric=yes`;
}

// Not deterministic, so that texts which JavaScript holds equal (`a01` and `a1`) tie here too.
const collation = (name: string, locale: string) =>
  `create collation if not exists ${quoteName(name)} ` +
  `(provider = icu, locale = '${withNumericOrder(locale)}', deterministic = false)`;

// Step for step what `fold` does. The unaccent extension has other rules: it reads © as (C), for one.
const foldFunction = String.raw`create or replace function ${FOLD}(value text) returns text
language sql immutable parallel safe
return case when octet_length(value) = length(value) then lower(value collate "C") else normalize(
  replace(replace(replace(replace(translate(
    regexp_replace(
      lower(normalize(value, nfkd) collate ${ROOT_COLLATION}) collate "C",
      '[\u0300-\u0305\u0307-\u036f\u05b0-\u05bd\u05c1\u05c2\u064b-\u0655]|(?<!и)\u0306', '', 'g'
    ),
    'øłđðħıς’', 'olddhiσ'''), 'ß', 'ss'), 'æ', 'ae'), 'œ', 'oe'), 'þ', 'th')
) end`;

/** The statements that prepare a PostgreSQL database for `sqlSource`. Run them in a migration; twice does no harm. */
export function sqlSetup({ locales = [] }: SqlSetupOptions = {}): string[] {
  const own = locales.flatMap((locale) => collationsFor(locale).slice(0, 1));
  return [collation(ROOT_COLLATION, 'und'), ...own.map(({ name, locale }) => collation(name, locale)), foldFunction];
}
