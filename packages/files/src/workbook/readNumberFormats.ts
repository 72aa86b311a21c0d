import { resolveContext } from '@colonnade/formatters/internal';
import type { Archive } from './Archive';
import { dateCell } from './dateCell';
import type { DateSystem, Outline } from './readOutline';
import type { SheetCell } from './SheetCell';
import { literalOf, showNumber, splitFormat } from './showNumber';

/** Turns a stored number into the cell that its format means. Plain formats have none. */
export type NumberReader = ((value: number) => SheetCell) | undefined;

/** Codes that read as the built-in formats do. Ids from 27 to 36 and from 50 up are East Asian and Thai. */
function builtInCode(id: number): string {
  const within = (from: number, to: number) => id >= from && id <= to;
  if (id === 46 || id === 79) return '[h]';
  if (id === 22 || id === 77) return 'd h';
  if (within(18, 21) || within(32, 33) || within(45, 47) || within(75, 80)) return 'h';
  if (within(14, 17) || within(27, 36) || within(50, 58) || within(71, 74) || id === 81) return 'd';
  if (id === 9 || id === 67) return '0%';
  if (id === 10 || id === 68) return '0.00%';
  return '';
}

/** How the numbers under a format code are read. */
export function readerFor(code: string, system: DateSystem, locale: string): NumberReader {
  const sections = splitFormat(code);
  const tokens = sections[0]!;
  const has = (pattern: RegExp) => tokens.some((token) => pattern.test(token));
  if (has(/^(General|E[+-])$/i)) return undefined;
  if (has(/^\[(h+|m+|s+)\]$/i)) return (value) => dateCell(value, system, 'elapsed');
  // Beside digit places, a letter is a unit that its writer did not quote, as in `0.00 USD`.
  const bare = tokens.filter((token) => token.length === 1).join('');
  if (!/[0#?]/.test(bare.replace(/s[.,]0+/i, 's'))) {
    // Beside hours or seconds, `m` is minutes.
    const hasDay = /[ydeg]|aaa|mmm/i.test(bare);
    const shows = /[hs]/i.test(bare) ? (hasDay ? 'dateTime' : 'time') : hasDay || /m/i.test(bare) ? 'date' : undefined;
    return shows && ((value) => dateCell(value, system, shows));
  }
  const isLiteralPercent = tokens.some((token) => /^\s*[%％]\s*$/.test(literalOf(token)));
  const percent = tokens.includes('%') || (isLiteralPercent && ('literal' as const));
  const sign = tokens.find((token) => /^\[\$[^-\]]/.test(token) || /\p{Sc}|^\s*[A-Z]{3}\s*$/u.test(literalOf(token)));
  const padded = /0.*0/.test(bare.split('.')[0]!);
  if (!percent && !sign && !padded) return undefined;
  const show = showNumber(sections, locale);
  const meaning = { ...(percent && { percent }), ...(sign && { currency: literalOf(sign).trim() }) } as const;
  return (number) => ({ number, text: show(number), ...meaning });
}

/** The number reader of each cell style, by the style's index. */
export async function readNumberFormats(archive: Archive, outline: Outline): Promise<NumberReader[]> {
  const path = outline.partOf('styles');
  if (path === undefined) return [];
  const codes = new Map<number, string>();
  const ids: number[] = [];
  let list: string | undefined;
  await archive.scan(path, {
    open(name, tag) {
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      else if (name === 'xf' && list === 'cellXfs') ids.push(Number(tag.get('numFmtId') ?? 0));
      else if (name === 'numFmt' && list === 'numFmts') {
        const code = tag.get('formatCode') ?? '';
        // Excel allows 255 characters, and reading a code takes time that grows with its square.
        codes.set(Number(tag.get('numFmtId')), code.length > 1000 ? '' : code);
      }
    },
    close(name) {
      if (name === list) list = undefined;
    },
  });
  const { locale } = resolveContext(archive.options);
  const readers = new Map<number, NumberReader>();
  for (const id of new Set(ids))
    readers.set(id, readerFor(codes.get(id) ?? builtInCode(id), outline.dateSystem, locale));
  return ids.map((id) => readers.get(id));
}
