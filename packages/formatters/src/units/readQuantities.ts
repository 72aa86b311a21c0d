import { memoizeByJson } from '../memoizeByJson';
import { LONGEST_NUMBER, readNumber } from '../numbers/readNumber';
import { anyOf } from '../text/anyOf';
import { normalizeTyped } from '../text/normalizeTyped';

/** An Intl unit, its size in the smallest unit, and spellings of it that Intl does not know. */
export type Unit = readonly [name: string, size: number, ...spellings: string[]];

/** Digits with their separators, in normalized text. */
export const NUMBER = /\d+(?:[.,']\d+| \d{3}(?!\d))*/;

// One of each plural form.
const SAMPLES = [0, 1, 2, 3, 5, 11, 21, 100, 1.5];

const phrases = /* @__PURE__ */ memoizeByJson((units: readonly Unit[], locale: string) => {
  const found = new Map<string, { shape: RegExp; size: number; count: number }>();
  const learn = (written: string, size: number, count: number) => {
    const source = normalizeTyped(written)
      .split(NUMBER)
      .map((words) => (words.trim() ? anyOf([words.trim().replace(/\.$/, '')]) + '\\.?' : ''))
      .join(` ?(${NUMBER.source}) ?`);
    if (!found.has(source)) found.set(source, { shape: new RegExp(`^${source}`), size, count });
  };
  for (const tag of [locale, 'en']) {
    for (const unitDisplay of ['short', 'long', 'narrow'] as const) {
      for (const [unit, size] of units.filter(([name]) => name)) {
        const intl = new Intl.NumberFormat(tag, { style: 'unit', unit, unitDisplay });
        for (const count of SAMPLES) learn(intl.format(count), size, count);
      }
    }
  }
  for (const [, size, ...spellings] of units) for (const spelling of spellings) learn(`1 ${spelling}`, size, 1);
  return [...found.values()];
});

/** Adds up normalized text such as `1 hr 30 min`, in the smallest unit. Each unit may appear once. */
export function readQuantities(typed: string, units: readonly Unit[], locale: string): number | undefined {
  if (typed.length > LONGEST_NUMBER) return undefined;
  const sign = typed.startsWith('-') ? -1 : 1;
  let rest = typed.replace(/^[-+] ?/, '');
  let total = 0;
  const used = new Set<number>();
  do {
    let best: { length: number; size: number; count: unknown } | undefined;
    for (const { shape, size, count } of phrases(units, locale)) {
      const [text = '', digits] = shape.exec(rest) ?? [];
      if (text.length <= (best?.length ?? 0)) continue;
      // Some plural forms have no digits: Arabic has a word for "two hours".
      const number = digits ? readNumber(digits, { style: 'decimal' }, { locale }) : { ok: true, value: count };
      best = { length: text.length, size, count: number.ok && number.value };
    }
    if (typeof best?.count !== 'number' || used.has(best.size)) return undefined;
    used.add(best.size);
    total += best.count * best.size;
    rest = rest.slice(best.length).replace(/^,? ?(and )?/, '');
  } while (rest);
  return Number.isFinite(total) ? total && sign * total : undefined;
}
