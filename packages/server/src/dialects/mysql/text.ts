import { fold, memoize } from '@colonnade/formatters/internal';
import { sql } from 'kysely';
import type { Sql } from '../../sql/Field';
import type { Dialect, StoredType, TextSearch } from '../Dialect';
import { canHold, hexOf } from '../texts';

/** Each server runs its own comment, and passes over the other's. */
const either = (mariadb: string, mysql: string) => `/*M! ${mariadb} */ /*!80017 ${mysql} */`;

/** Unlike `utf8mb4_bin`, these count trailing spaces. */
const EXACT = either('utf8mb4_nopad_bin', 'utf8mb4_0900_bin');

export const quoteName = (name: string) => `\`${name.replaceAll('`', '``')}\``;

/** mysql2 puts parameters into the statement with backslashes, which some modes do not read. Hex is the same in all. */
export function quoteText(text: string): string {
  if (/^[\w .:,+-]+$/.test(text)) return `_utf8mb4'${text}'`;
  return `_utf8mb4 x'${hexOf(text)}'`;
}

export const exactLiteral = (text: string): Sql => sql.raw(`(${quoteText(text)} collate ${EXACT})`);

/** Text that is equal only to itself, whatever the column's character set and collation. */
export const asText = (value: Sql): Sql => sql`(convert(${value} using utf8mb4) collate ${sql.raw(EXACT)})`;

/** Text in a column's own collation, which is its type's name, so that its index applies. */
export function inCollation(text: Sql, { name }: StoredType): Sql {
  const [charset, ...rest] = name.split('_');
  return rest.length > 0 ? sql`(convert(${text} using ${sql.raw(charset!)}) collate ${sql.raw(name)})` : text;
}

export const includes: TextSearch = (text, needle, isPrefix) =>
  canHold(needle)
    ? sql`instr(${asText(text)}, ${exactLiteral(needle)}) ${sql.raw(isPrefix ? '= 1' : '> 0')}`
    : sql`false`;

const escaped = (character: string) => `\\x{${character.codePointAt(0)!.toString(16)}}`;

function classOf(characters: readonly string[]): string {
  const points = new Set(characters.map((each) => each.codePointAt(0)!));
  const parts = characters.map((each) => {
    const point = each.codePointAt(0)!;
    if (!points.has(point - 1)) return escaped(each);
    return points.has(point + 1) ? '' : `-${escaped(each)}`;
  });
  return `[${parts.join('')}]`;
}

const VOICED = classOf(['\u3099', '\u309a', '\uff9e', '\uff9f']);

let folding: { changed: [character: string, folded: string][]; dropped: string } | undefined;

function learnFolding() {
  const changed: [string, string][] = [];
  for (let point = 1; point < 0x20000; point++) {
    const character = String.fromCodePoint(point);
    const folded = character.isWellFormed() ? fold(character) : character;
    if (folded !== character) changed.push([character, folded]);
  }
  return { changed, dropped: `${classOf(changed.flatMap(([character, folded]) => (folded ? [] : character)))}+` };
}

/** A pattern of the characters that fold to each of a needle's, and those that stand for several of them, as ß for ss. */
const planSearch = memoize((key: string) => {
  const { changed, dropped } = (folding ??= learnFolding());
  const [isPrefix, letters] = [key[0] === '^', Array.from(key.slice(1))];
  const classes = letters.map((letter, at) => {
    const [isOpenBefore, isOpenAfter] = [at === 0 && !isPrefix, at === letters.length - 1];
    const fits = (folded: string) => {
      if (isOpenBefore) return isOpenAfter ? folded.includes(letter) : folded.endsWith(letter);
      return isOpenAfter ? folded.startsWith(letter) : folded === letter;
    };
    const spellings = (own: string, test = (folded: string) => folded === own) => {
      const all = [own, ...changed.flatMap(([character, folded]) => (test(folded) ? character : []))];
      return classOf([...new Set(all)].sort((a, b) => a.codePointAt(0)! - b.codePointAt(0)!));
    };
    // A letter may be stored in parts, as ガ is in ｶﾞ, and then its first part alone is no match.
    const parts = Array.from(letter.normalize('NFD'));
    const whole = spellings(letter, fits) + (`${letter}\u3099`.normalize().length === 1 ? `(?!${VOICED})` : '');
    return parts.length > 1 ? `(?:${whole}|${parts.map((part) => spellings(part)).join('')})` : whole;
  });
  const pairs = letters.slice(1).map((letter, at) => letters[at] + letter);
  return {
    pattern: (isPrefix ? '^' : '') + classes.join(''),
    dropped,
    spelt: changed.filter(([, folded]) => folded.length > 1 && pairs.some((pair) => folded.includes(pair))),
  };
}, 200);

/** No collation folds as the table does, so JavaScript says which characters stand for the needle's. */
export const finds: TextSearch = (value, needle, isPrefix) => {
  if (!canHold(needle)) return sql`false`;
  const { pattern, dropped, spelt } = planSearch((isPrefix ? '^' : ' ') + needle);
  const text = asText(value);
  const replaced = spelt.map(([character, folded]) => `, ${quoteText(character)}, ${quoteText(folded)})`);
  // The one accent that is kept.
  const composed = sql`regexp_replace(${text}, ${exactLiteral('[иИ]\u0306')}, ${exactLiteral('й')})`;
  const bare = sql`regexp_replace(${composed}, ${exactLiteral(dropped)}, '')`;
  return sql`if(length(${text}) = char_length(${text}), ${includes(sql`lower(${text})`, needle, isPrefix)},
    ${sql.raw('replace('.repeat(spelt.length))}${bare}${sql.raw(replaced.join(''))} regexp ${exactLiteral(pattern)})`;
};

// By language, the order that both servers have for it: MariaDB's name, and MySQL's where that is not the language.
const ORDERS = new Map(
  (
    'cs czech,da danish,eo esperanto,es spanish,et estonian,fi swedish sv,hr croatian,hu hungarian,is icelandic,' +
    'lt lithuanian,lv latvian,nb danish da,nn danish da,no danish da,pl polish,ro romanian,sk slovak,sl slovenian,' +
    'sv swedish,tr turkish,vi vietnamese'
  )
    .split(',')
    .map((entry) => {
      const [language, name, code = language] = entry.split(' ');
      return [language, either(`utf8mb4_uca1400_${name}_nopad_as_cs`, `utf8mb4_${code}_0900_as_cs`)];
    }),
);

export const ROOT_ORDER = either('utf8mb4_uca1400_nopad_as_cs', 'utf8mb4_0900_as_cs');

export const collationFor: Dialect['collationFor'] = async (locale) =>
  ORDERS.get(new Intl.Locale(locale).language) ?? ROOT_ORDER;

const DIGITS = 20;
const ZEROS = '0'.repeat(DIGITS);
const PADDED = either(quoteText(`${ZEROS}\\0`), quoteText(`${ZEROS}$0`));

/** No collation sorts digits as numbers, so each run of them is brought to one length. */
export function collated(text: Sql, collation?: string): Sql {
  if (!collation) return asText(text);
  const padded = sql`regexp_replace(${asText(text)}, '[0-9]+', ${sql.raw(PADDED)})`;
  const even = sql`regexp_replace(${padded}, ${exactLiteral(`(?<![0-9])0+(?=[0-9]{${DIGITS}})`)}, '')`;
  // Sorting the text itself would pass over accents and case, which come after a long text's letters.
  // A longer key would put each temporary table on disk.
  return sql`left(weight_string(left(${even}, 250) collate ${sql.raw(collation)}), 500)`;
}
