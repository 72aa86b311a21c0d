import { formatHeader, type Column } from '@colonnade/columns';
import { formatValue, isBlankValue } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { DAY, dayToIso, toDecimalText, zoneOffset, type Numeric } from '@colonnade/formatters/internal';
import { fileNumber, hasDecimalComma } from '../../fileNumbers';
import { translateExport } from '../exportMessages';
import { escapeXml } from './escapeXml';
import { numberSpec } from './numberFormatCode';

export const TEXT_LIMIT = 32_767;
const LONGEST_NAME = 255;
const EXCEL_DIGITS = 15;
// A smaller percent would be little but zeros, even with the 20 decimals that LibreOffice shows.
const LEAST_PERCENT = 1e-20;
// Excel counts a 29 February 1900 that never was, so programs disagree on every day before 1 March 1900.
const SYSTEM_1900 = { epoch: 25_569, first: 61 };
const SYSTEM_1904 = { epoch: 24_107, first: 0 };
const LAST_DAY = 2_932_896;

/** The XML of one cell, such as `B7`, or `''` for a blank. A `style` of 0 is the workbook's default. */
export type CellEncoder = (value: unknown, ref: string, style: number, unit?: string) => string;

/** A text is longer than a cell holds. */
export class TextLimitError extends RangeError {}

const styleAttribute = (style: number) => (style ? ` s="${style}"` : '');

/** A cell of inline text, which is never run as a formula. */
export function textCell(text: string, ref: string, style: number): string {
  const space = /^\s|\s$|[\n\t]/.test(text) ? ' xml:space="preserve"' : '';
  return `<c r="${ref}"${styleAttribute(style)} t="inlineStr"><is><t${space}>${escapeXml(text)}</t></is></c>`;
}

/** A {@link textCell} in a column, for text that may be longer than a cell holds. */
export function columnTextCell<Row>(
  column: Column<Row>,
  text: string,
  ref: string,
  style: number,
  ctx: ResolvedContext,
): string {
  if (text.length <= TEXT_LIMIT) return textCell(text, ref, style);
  const header = formatHeader(column, ctx);
  // The header may be the very text that is too long.
  const name = header.length > LONGEST_NAME ? column.id : header;
  const params = { cell: ref, column: name, length: text.length, limit: TEXT_LIMIT };
  throw new TextLimitError(translateExport('exportTextTooLong', ctx, params));
}

/** Writes a column's values as cells. `date1904` is for a workbook that counts its days from 1904. */
export function cellEncoder<Row>(column: Column<Row>, ctx: ResolvedContext, date1904 = false): CellEncoder {
  const { kind } = column.type;
  const { epoch, first } = date1904 ? SYSTEM_1904 : SYSTEM_1900;
  const { format, type } = column;
  const zone = (typeof format === 'object' && 'timeZone' in format && format.timeZone) || ctx.timeZone;
  const isPercent = kind === 'number' && numberSpec(type).style === 'percent';
  const mark = hasDecimalComma(ctx.locale) ? ',' : '.';

  const number = (value: number, ref: string, style: number) =>
    `<c r="${ref}"${styleAttribute(style)}><v>${value}</v></c>`;

  const text = (value: string, ref: string, style: number) => columnTextCell(column, value, ref, style, ctx);

  /** `undefined` for a value that goes as its type's text. The key of a day, an instant or a time is a count. */
  function typedCell(value: unknown, ref: string, style: number, unit?: string): string | undefined {
    switch (kind) {
      case 'number': {
        const numeric = fileNumber(type, value, unit);
        if (numeric === undefined) return undefined;
        // Excel counts a length of time in days, and shows a negative one as ####.
        if (type.elapsed)
          return Number(numeric) < 0 ? undefined : number((Number(numeric) * type.elapsed) / DAY, ref, style);
        const size = Math.abs(Number(numeric));
        const isVisible = !isPercent || size === 0 || size >= LEAST_PERCENT;
        if (isVisible && fitsExcel(numeric)) return number(Number(numeric), ref, style);
        const digits = toDecimalText(numeric, isPercent ? 2 : 0).replace('.', mark);
        return text(isPercent ? `${digits}%` : digits, ref, style);
      }
      case 'day': {
        const day = type.key(value, ctx);
        if (typeof day !== 'number') return undefined;
        return day + epoch >= first ? number(day + epoch, ref, style) : text(dayToIso(day), ref, style);
      }
      case 'instant': {
        const instant = type.key(value, ctx);
        if (typeof instant !== 'number') return undefined;
        const days = (instant + zoneOffset(instant, zone)) / DAY;
        const fits = days + epoch >= first && days < LAST_DAY + 1;
        return fits ? number(days + epoch, ref, style) : text(new Date(instant).toISOString(), ref, style);
      }
      case 'time': {
        const time = type.key(value, ctx);
        return typeof time === 'number' ? number(time / DAY, ref, style) : undefined;
      }
      case 'boolean': {
        const bit = type.key(value, ctx);
        return typeof bit === 'number' ? `<c r="${ref}"${styleAttribute(style)} t="b"><v>${bit}</v></c>` : undefined;
      }
      case 'text':
      case 'opaque':
        return text(formatValue(column, value, ctx), ref, style);
      case 'code':
      case 'list':
        // Its label, whatever its format, since the dropdown lists labels.
        return undefined;
    }
  }

  return (value, ref, style, unit) =>
    isBlankValue(value) ? '' : (typedCell(value, ref, style, unit) ?? text(type.format(value, ctx, unit), ref, style));
}

/**
 * Excel shows 15 digits. A small double with more, such as 0.1 + 0.2 or 1 / 3, is still a number: the file holds it
 * exactly, and its last digits are noise. Past a trillion they are more likely to be cents or part of an id.
 */
function fitsExcel(value: Numeric): boolean {
  const size = Math.abs(Number(value));
  if (typeof value === 'number' && size < 1e12 && (size > 1e-307 || size === 0)) return true;
  const digits = toDecimalText(value).replace(/[-.]/g, '').replace(/^0+/, '');
  if (digits === '') return true;
  return size > 1e-307 && size < 1e308 && !/[1-9]/.test(digits.slice(EXCEL_DIGITS));
}
