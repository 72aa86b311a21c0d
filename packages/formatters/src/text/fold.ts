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

/** Text without case or accents, for matching: `Zoë` becomes `zoe`. */
export function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(/[øłđðħıßæœþς’]/g, (letter) => PLAIN[letter] ?? letter)
    .normalize();
}
