import { refuse, toDecimalText, toNumeric } from '@colonnade/formatters/internal';
import { plainNumber } from './Key';
import type { ValueType } from './ValueType';

/** ISO 4217's decimals. Intl's differ for some currencies and between runtimes, and must not change what is stored. */
export function minorDigits(currency = ''): number {
  if (/^(BIF|CLP|DJF|GNF|ISK|JPY|KMF|KRW|PYG|RWF|UGX|UYI|VND|VUV|XAF|XOF|XPF)$/i.test(currency)) return 0;
  return /^(BHD|IQD|JOD|KWD|LYD|OMR|TND)$/i.test(currency) ? 3 : /^(CLF|UYW)$/i.test(currency) ? 4 : 2;
}

function shifted(value: unknown, places: number): unknown {
  const numeric = places ? toNumeric(value) : undefined;
  return numeric === undefined ? value : plainNumber(toDecimalText(numeric, places));
}

/** Makes a currency type hold minor units. `fixed` is its currency, unless each row has its own. */
export function inMinorUnits(whole: ValueType, fixed: string | undefined): ValueType {
  const scale = (unit = fixed) => minorDigits(unit);
  return {
    ...whole,
    scale,
    format: (value, ctx, unit) => whole.format(shifted(value, -scale(unit)), ctx, unit),
    searchText: (value, ctx, unit) => whole.searchText!(shifted(value, -scale(unit)), ctx, unit),
    parse(text, ctx, unit) {
      const read = whole.parse(text, ctx, unit);
      if (!read.ok || read.value === null) return read;
      const value = shifted(read.value, scale(unit));
      if (!toDecimalText(toNumeric(value)!).includes('.')) return { ok: true, value };
      return refuse('notMinorUnits', text, ctx, { example: whole.format(12, ctx, unit) });
    },
    // As hundredths, so that "over 100" means 100 yen and 100 euros alike.
    compared: whole.unit && ((value, unit) => shifted(value, 2 - scale(unit))),
  };
}
