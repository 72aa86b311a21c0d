import { collationsFor, ROOT_COLLATION } from './collations';
import { FOLD, foldSteps } from './textSearch';
import { quoteName } from './quoting';

/** What {@link sqlSetup} takes. */
export interface SqlSetupOptions {
  /**
   * The locales by which text is to sort. Any other sorts in Unicode's root order, as English and German do.
   *
   * A request's locale uses its own collation, then its language's, then the root order. A set-up that lacks the
   * source's own `locale` option is a `SqlSetupError`.
   */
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

const foldFunction = `create or replace function ${FOLD}(value text) returns text
language sql immutable parallel safe
return ${foldSteps(ROOT_COLLATION)}`;

/**
 * The statements that prepare a PostgreSQL database for `sqlSource`. Run them in a migration; twice does no harm.
 *
 * It creates collations and `colonnade_fold`. It does not use `unaccent`, whose rules differ from the search in memory.
 */
export function sqlSetup({ locales = [] }: SqlSetupOptions = {}): string[] {
  const own = locales.flatMap((locale) => collationsFor(locale).slice(0, 1));
  return [collation(ROOT_COLLATION, 'und'), ...own.map(({ name, locale }) => collation(name, locale)), foldFunction];
}
