import { fold, memoize } from '@colonnade/formatters/internal';

// Latin to Arabic, more Latin and Greek, punctuation and currencies, kana, and one emoji to place the others by.
const ALPHABET = [
  [0x9, 0x6ff],
  [0x1e00, 0x20bf],
  [0x3041, 0x30ff],
  [0x1f600, 0x1f600],
] as const;
// Above the separators. A weight is one character, and SQLite compares text by code points.
const FIRST_WEIGHT = 0x10;
const weight = (rank: number) => String.fromCodePoint(FIRST_WEIGHT + rank);

type Weights = [letter: string, accent: string, form: string];

/**
 * By locale, the function that gives text whose bytes sort as the collator sorts. Neither driver takes a collation,
 * and Intl gives no sort keys, so each character's weights are found by asking the collator.
 */
export const orderKey = memoize((locale: string) => {
  const [byLetter, byAccent, byForm] = (['base', 'accent', 'variant'] as const).map(
    (sensitivity) => new Intl.Collator(locale, { sensitivity }).compare,
  );
  const alphabet = ALPHABET.flatMap(([from, to]) =>
    Array.from({ length: to - from + 1 }, (_, at) => String.fromCodePoint(from + at)),
  ).sort(byForm);
  const known = new Map<string, Weights>();
  let [letter, accent, form, before] = [0, 0, 0, ''];
  for (const each of alphabet) {
    if (byLetter!(before, each)) [letter, accent, form] = [letter + 2, 0, 0];
    else if (byAccent!(before, each)) [accent, form] = [accent + 1, 0];
    else if (byForm!(before, each)) form++;
    known.set(
      (before = each),
      letter + accent === 0 ? ['', '', ''] : [letter ? weight(letter) : '', weight(accent), weight(form)],
    );
  }

  const weightsOf = memoize((character: string): Weights => {
    const plain = fold(character);
    // As ß sorts with ss.
    if (plain.length > 1 && Array.from(plain).every((each) => known.has(each)) && byLetter!(plain, character) === 0) {
      const [letters, accents, forms] = joined(Array.from(plain, (each) => known.get(each)!));
      return [
        letters,
        accents + (byAccent!(plain, character) ? weight(1) : ''),
        forms + weight(character === character.toLowerCase() ? 0 : 1),
      ];
    }
    const own = known.get(character) ?? known.get(character.normalize('NFKC'));
    if (own) return own;
    // Any other goes between its neighbours in the alphabet, and there by its code point.
    const last = alphabet.findLast((each) => byLetter!(each, character) <= 0);
    const rank = known.get(last ?? '')?.[0].codePointAt(0);
    return rank ? [String.fromCodePoint(rank + 1) + character, weight(0), weight(0)] : ['', '', ''];
  }, 100_000);

  function numberWeights(digits: string): Weights {
    const plain = digits.replace(/^0+/, '');
    return [known.get('0')![0] + weight(Math.min(plain.length, 50_000)) + plain, weight(0), weight(0)];
  }

  return (text: string) =>
    joined(
      (text.normalize().match(/[0-9]+|[^]/gu) ?? []).map((part) =>
        part[0]! >= '0' && part[0]! <= '9' ? numberWeights(part) : weightsOf(part),
      ),
    ).join('\u0001');
}, 20);

function joined(parts: readonly Weights[]): Weights {
  const all: Weights = ['', '', ''];
  for (const [letter, accent, form] of parts) {
    all[0] += letter;
    all[1] += accent;
    all[2] += form;
  }
  return all;
}
