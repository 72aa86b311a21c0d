import { memoize } from '../memoize';
import { fold } from './fold';

// Unicode lays out every script's digits in runs of ten, from zero.
const asciiDigit = /* @__PURE__ */ memoize((digit: string) => {
  const code = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
  return String(before % 10);
});

/** Typed text in one spelling: folded, without invisible marks, and with ASCII digits, separators and spaces. */
export function normalizeTyped(text: string): string {
  // Compatibility folding would turn 10² into 102, so such digits become a sign that no reader accepts as one.
  return fold(text.replace(/\p{Cf}/gu, '').replace(/\p{No}/gu, '^'))
    .replace(/(?!\d)\p{Nd}/gu, asciiDigit)
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/٫/g, '.')
    .replace(/[٬،]/g, ',')
    .replace(/٪/g, '%')
    .replace(/\s+/g, ' ')
    .trim();
}
