import { formatHeader, type Column } from '@colonnade/columns';
import type { Context } from '@colonnade/formatters';
import { guardFormula, resolveContext } from '@colonnade/formatters/internal';
import { markOf } from './chooseReadings';
import type { RejectedLine } from './convertRows';
import type { ImportIssue } from './ImportIssue';
import { importMessage } from './importMessages';
import type { Sheet } from './Sheet';

/** Stage 5: the rejected rows as the file had them, each after its line and reasons. Once mended, it imports as it is. */
export function rejectedCsv<Row>(
  columns: readonly Column<Row>[],
  sheet: Sheet,
  rejected: readonly RejectedLine[],
  ctx: Context = {},
): Blob {
  const delimiter = sheet.csv?.delimiter ?? (markOf(resolveContext(ctx).locale) === 'decimalComma' ? ';' : ',');
  const headers = new Map(columns.map((column) => [column.id, formatHeader(column, ctx)]));
  const reason = ({ column, message }: ImportIssue) =>
    column === null
      ? message
      : importMessage('fileRejectedReason', ctx, { header: headers.get(column) ?? column, message });
  const write = (texts: string[]) =>
    texts
      .map((text) => (/^-\d[\d.,]*$/.test(text) ? text : guardFormula(text)))
      .map((text) => (text.includes(delimiter) || /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text))
      .join(delimiter) + '\r\n';
  const lines = [
    write([importMessage('fileRejectedLine', ctx), importMessage('fileRejectedReasons', ctx), ...sheet.headers]),
    ...rejected.map(({ line, texts, issues }) => write([String(line), issues.map(reason).join('\n'), ...texts])),
  ];
  return new Blob(['\ufeff', lines.join('')], { type: 'text/csv;charset=utf-8' });
}
