import { formatCell, type Column } from '@colonnade/columns';
import { escapeHtml, resolveContext } from '@colonnade/formatters/internal';
import { cellFailure } from './cellFailure';
import { exportedColumns, exportedHeaders } from './exportedColumns';
import type { HtmlOptions } from './ExportOptions';

const content = (text: string) => escapeHtml(text).replace(/\r\n?|\n/g, '<br>');

/** The rows as a `<table>` for mail and the clipboard, with all text escaped. It answers at once, so the rows cannot be async. */
export function toHtml<Row, Id extends string>(
  columns: readonly Column<Row, Id>[],
  rows: Iterable<NoInfer<Row>>,
  options: HtmlOptions<NoInfer<Id>> = {},
): string {
  if (typeof rows?.[Symbol.iterator] !== 'function') {
    throw new TypeError('Colonnade: toHtml takes an array or an iterable. Gather async rows into an array first.');
  }
  const { caption, headers = true, signal, onProgress } = options;
  const ctx = resolveContext(options);
  const chosen = exportedColumns<Row>(columns, options);
  // Inline, because mail drops stylesheets.
  const styles = chosen.map(({ align, type }) => ` style="text-align:${escapeHtml(align ?? type.align)}"`);

  let html = caption ? `<table><caption>${content(caption)}</caption>` : '<table>';
  if (headers) {
    const cells = exportedHeaders(chosen, ctx).map((text, at) => `<th scope="col"${styles[at]}>${content(text)}</th>`);
    html += `<thead><tr>${cells.join('')}</tr></thead>`;
  }
  html += '<tbody>';
  let count = 0;
  for (const row of rows) {
    signal?.throwIfAborted();
    count++;
    const cells = chosen.map((column, at) => {
      const style = (column.align ?? column.type.align) === 'start' ? '' : styles[at];
      try {
        return `<td${style}>${content(formatCell(column, row, ctx))}</td>`;
      } catch (error) {
        throw cellFailure(column, count, error, ctx);
      }
    });
    html += `<tr>${cells.join('')}</tr>`;
  }
  onProgress?.(count);
  return `${html}</tbody></table>`;
}
