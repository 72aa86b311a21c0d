import { memoize } from '@colonnade/formatters/internal';

/** Splits a format code into quoted text, brackets, escapes and single characters, section by section. */
export function splitFormat(code: string): string[][] {
  const sections: string[][] = [[]];
  for (const token of code.match(/"[^"]*"|\[[^\]]*\]|[\\_*].|General|E[+-]|./giu) ?? []) {
    if (token === ';') sections.push([]);
    else sections.at(-1)!.push(token);
  }
  return sections;
}

/** The text that a token prints. Colours, conditions and padding print none. */
export function literalOf(token: string): string {
  if (token.startsWith('"')) return token.slice(1, -1);
  if (token.startsWith('\\')) return token.slice(1);
  if (token.startsWith('[$')) return token.slice(2, -1).split('-')[0]!;
  return /^[[_*]/.test(token) ? '' : token;
}

const isDigit = (token: string) => token === '0' || token === '#' || token === '?';
const marksOf = memoize((locale: string) => {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567.5);
  const mark = (type: string) => parts.find((part) => part.type === type)?.value ?? '';
  return { group: mark('group'), decimal: mark('decimal') };
});

/** Makes the function that writes numbers as a percent, currency or zero-padded format shows them. */
export function showNumber(sections: string[][], locale: string): (value: number) => string {
  const shown = sections.map((tokens) => showSection(tokens, locale));
  const conditions = sections.map((tokens) => tokens.map((token) => /^\[([<>=]+)(.+)\]$/.exec(token)).find(Boolean));
  const conditional = conditions.some(Boolean);
  return (value) => {
    if (!conditional && value < 0 && shown[1]) return shown[1](-value);
    const index = conditional
      ? conditions.findIndex((test) => !test || test[1]!.includes('<=>'[Math.sign(value - Number(test[2])) + 1]!))
      : Number(value === 0) * 2;
    return (value < 0 ? '-' : '') + (shown[index] ?? shown[0]!)(Math.abs(value));
  };
}

function showSection(tokens: string[], locale: string): (value: number) => string {
  const marks = marksOf(locale);
  const point = tokens.includes('.') ? tokens.indexOf('.') : tokens.findLastIndex(isDigit) + 1;
  const whole = tokens.slice(0, point);
  const rest = tokens.slice(point);
  const first = whole.findIndex(isDigit);
  const grouped = whole.slice(0, whole.findLastIndex(isDigit) + 1).includes(',');
  const thousands = /[0#?](,+)(?![,0#?])/.exec(tokens.filter((token) => token.length === 1).join(''))?.[1]?.length ?? 0;
  const scale = (tokens.includes('%') ? 100 : 1) / 1000 ** thousands;
  const zeros = (list: string[]) => list.filter((token) => token === '0').length;
  const places = Math.min(20, rest.filter(isDigit).length);
  const leastPlaces = Math.min(places, zeros(rest));
  const leastDigits = zeros(whole);
  const literals = tokens.map((token) => (isDigit(token) || token === ',' || token === '.' ? '' : literalOf(token)));
  const suffix = literals.slice(point).join('');
  const plain = new Intl.NumberFormat('en-US', {
    useGrouping: false,
    minimumFractionDigits: leastPlaces,
    maximumFractionDigits: places,
  });

  return (value) => {
    const [integer = '', fraction] = plain.format(Number((value * scale).toPrecision(15))).split('.');
    let digits = (integer === '0' ? '' : integer).padStart(leastDigits, '0');
    if (grouped) digits = digits.replace(/\B(?=(\d{3})+$)/g, marks.group);
    let text = (first < 0 ? digits : '') + (fraction ? marks.decimal + fraction : '') + suffix;
    // Digits fill their places from the right, so that 000-00-0000 keeps its dashes.
    for (let at = point - 1, left = digits.length; at >= 0; at--) {
      const from = at === first ? 0 : Math.max(0, left - Number(isDigit(whole[at]!)));
      text = literals[at]! + digits.slice(from, left) + text;
      left = from;
    }
    return text.trim();
  };
}
