/** The literal text before and after a number. */
export type Affixes = [prefix: string, suffix: string];

/** A pattern such as `#,##0.00;(#,##0.00)`, as Intl options and the literal text around the number. */
export interface NumberPattern {
  options: Intl.NumberFormatOptions;
  positive: Affixes;
  negative: Affixes | undefined;
}

const SECTION =
  /((?:'[^']*'|"[^"]*"|[^#0;'"])*?)([#0][#0,]*|(?=\.[#0]))(?:\.(0*)(#*))?((?:'[^']*'|"[^"]*"|[^#0;'"])*)(?:;|$)/gy;

/** Reads a number pattern. `%` and `¤` ask for the percent and currency signs, which the locale places. */
export function numberPattern(pattern: string): NumberPattern {
  const sections = [...pattern.matchAll(SECTION)];
  const [first, second, third] = sections;
  if (!first || third || sections.map(([text]) => text).join('') !== pattern) {
    throw new Error(
      `Colonnade: "${pattern}" is not a number pattern. Write one like #,##0.00, with other text in quotes.`,
    );
  }
  const [, , whole = '', required = '', optional = ''] = first;
  let style: 'decimal' | 'percent' | 'currency' = 'decimal';
  const literal = (text = '') =>
    text.replace(/'([^']*)'|"([^"]*)"| ?([%¤]) ?/g, (_, single?: string, double?: string, sign?: string) => {
      if (sign) style = sign === '%' ? 'percent' : 'currency';
      return single ?? double ?? '';
    });
  return {
    positive: [literal(first[1]), literal(first[5])],
    negative: second && [literal(second[1]), literal(second[5])],
    options: {
      style,
      useGrouping: whole.includes(','),
      minimumIntegerDigits: whole.split('0').length - 1 || 1,
      minimumFractionDigits: required.length,
      maximumFractionDigits: required.length + optional.length,
    },
  };
}
