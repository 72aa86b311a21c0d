const PLAIN: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ς: 'σ',
  '’': "'",
};

// Latin, Greek and Cyrillic accents, and the optional vowel points of Hebrew and Arabic. Other scripts' marks spell
// different words, as does the breve of й.
const ACCENTS = /[\u0300-\u0305\u0307-\u036f\u05b0-\u05bd\u05c1\u05c2\u064b-\u0655]|(?<!и)\u0306/g;

// Below here a letter folds the same whatever stands beside it, so normalising, which is slow, is done once for each.
const LATIN_END = 0x300;
const latinLetters: string[] = [];

/** Text without case or accents, for matching: `Zoë` becomes `zoe`. */
export function fold(text: string): string {
  let folded = '';
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x80) continue;
    if (code >= LATIN_END) return foldAnyScript(text);
    folded += text.slice(start, at) + (latinLetters[code] ??= foldAnyScript(text[at]!));
    start = at + 1;
  }
  return (folded + text.slice(start)).toLowerCase();
}

// Normalizing sorts each run of marks, in time that grows with its square. No language has over 30 (UAX #15).
const SURPLUS_MARK = /[\p{M}\uff9e\uff9f](?<=[\p{M}\uff9e\uff9f]{31})/gu;
const QUICK_TO_SORT = 1000;

function foldAnyScript(text: string): string {
  return (text.length > QUICK_TO_SORT ? text.replace(SURPLUS_MARK, '') : text)
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(/[øłđðħıßæœþς’]/g, (letter) => PLAIN[letter] ?? letter)
    .normalize();
}
