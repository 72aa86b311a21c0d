import { codeAt } from './codeAt';
import { inSteps, ROW_STEP, type Steps } from './steps';

/** Each character's place in a locale's alphabet, and the texts for which that is not the whole story. */
export interface Alphabet {
  /** From 1. Accents and case share a place; 0 is ignored. */
  places: Uint16Array;
  /** 1 for each text that only the collator can place, since some of its characters do not sort one by one. */
  isDoubtful: Uint8Array;
}

// Latin, Greek and Cyrillic. Later scripts have rules about longer runs of characters than a pair.
const SIMPLE_END = 0x500;
// It sorts as nothing, and keeps its neighbours from being read as one letter.
const JOINER = '\u034f';
// It sorts after every letter.
const LAST = '\uffff';
const CHECKS_PER_STEP = 512;

/** Asks the collator about each character of some texts and each pair of them, in place of each pair of texts. */
export function* learnAlphabet(texts: readonly string[], locale: string): Steps<Alphabet> {
  const { codes, pairs } = yield* charactersOf(texts);
  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' });
  const places = new Uint16Array(0x1_0000);
  const odd = new Set<number>();
  let [place, previous, plain] = [0, '', ''];
  for (const character of codes.map((code) => String.fromCharCode(code)).sort(compare)) {
    const code = character.charCodeAt(0);
    if (compare(previous, character) !== 0) place++;
    places[code] = place;
    previous = character;
    // Such as "ß", which sorts as "ss".
    const isLonger = () => plain && compare(plain, character) !== 0 && compare(plain + LAST, character) > 0;
    if (code >= SIMPLE_END || place === 0 || (code > 0x7f && /\p{N}/u.test(character)) || isLonger()) odd.add(code);
    else plain = character;
  }
  // Breton's letter, the only one of three characters in which no two are a letter.
  if (compare("c'h", `c${JOINER}'h`) !== 0) for (const mark of "'’ʼ") odd.add(mark.charCodeAt(0));

  // Such as Czech "ch".
  const joined: string[] = [];
  yield* inSteps(pairs.length, CHECKS_PER_STEP, (from, to) => {
    for (const pair of pairs.slice(from, to)) {
      const [a, b] = [String.fromCharCode(pair / SIMPLE_END), String.fromCharCode(pair % SIMPLE_END)];
      if (!/^\d\d$/.test(a + b) && compare(a + b, a + JOINER + b) !== 0) joined.push(a + b);
    }
  });

  const isDoubtful = new Uint8Array(texts.length);
  if (odd.size + joined.length === 0) return { places, isDoubtful };
  const doubt = new RegExp(
    [
      `[${escaped(String.fromCharCode(...[...odd].filter((code) => code < SIMPLE_END)))}\\u0500-\\uffff]`,
      ...joined.map(escaped),
    ].join('|'),
  );
  yield* inSteps(texts.length, ROW_STEP, (from, to) => {
    for (let id = from; id < to; id++) if (doubt.test(texts[id]!)) isDoubtful[id] = 1;
  });
  return { places, isDoubtful };
}

const escaped = (text: string) =>
  text.replace(/./gs, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The characters that occur, with every digit, and the pairs of simple ones. */
function* charactersOf(texts: readonly string[]) {
  const [codes, pairs]: [number[], number[]] = [[], []];
  const isSeen = new Uint8Array(0x1_0000);
  const isPairSeen = new Uint8Array(SIMPLE_END * SIMPLE_END);
  function note(text: string): void {
    for (let at = 0, last = SIMPLE_END, { length } = text; at < length; at++) {
      const code = codeAt(text, at);
      if (!isSeen[code]) isSeen[code] = Math.sign(codes.push(code));
      const pair = last * SIMPLE_END + code;
      if (last < SIMPLE_END && code < SIMPLE_END && !isPairSeen[pair]) isPairSeen[pair] = Math.sign(pairs.push(pair));
      last = code;
    }
  }
  note('0123456789');
  yield* inSteps(texts.length, ROW_STEP, (from, to) => {
    for (let id = from; id < to; id++) note(texts[id]!);
  });
  return { codes, pairs };
}
