import { memoize } from '@colonnade/formatters/internal';

const codes = memoize(() => new Set(Intl.supportedValuesOf('currency')));

/** A currency's code, with its long and its short sign. */
const spellings = memoize((currency: string) => {
  const written = (currencyDisplay: 'symbol' | 'narrowSymbol') =>
    new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay }).format(0);
  return currency + (codes('').has(currency) ? written('symbol') + written('narrowSymbol') : '').normalize('NFKC');
});

/** Whether a sheet's currency sign is surely not this currency's. Locales write `$US` and `JP¥`, so the order is free. */
export function isOtherCurrency(sign: string, currency: string): boolean {
  const [written, code] = [sign.normalize('NFKC'), currency.toUpperCase()];
  if (codes('').has(written)) return written !== code;
  return /\p{Sc}/u.test(written) && !!written.match(/[\p{Sc}A-Z]/gu)?.some((part) => !spellings(code).includes(part));
}
