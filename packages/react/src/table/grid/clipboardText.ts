import { escapeHtml } from '@colonnade/formatters/internal';

/** The clipboard's type for what the text of cells leaves out, such as the digits that a format rounds away. */
export const EXACT_TYPE = 'application/x-colonnade-cells';

export type ExactCell = [typeName: string, scalar: unknown];

/** A cell on its way to the clipboard. */
export interface CopiedCell {
  text: string;
  /** Whether a spreadsheet must keep it as text, as it would not `00420`. */
  isText: boolean;
  exact?: ExactCell | undefined;
}

/** Tab-separated text, as spreadsheets write it. */
export function toTsv(rows: readonly (readonly CopiedCell[])[]): string {
  const field = ({ text }: CopiedCell) => (/^"|[\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const lines = rows.map((cells) => cells.map(field).join('\t'));
  // A reader drops the last line end, and with it an empty last line. A clipboard drops an empty text.
  return lines.join('\n') + (lines.at(-1) ? '' : '\n');
}

// Excel's and LibreOffice's ways to say "text", and Excel's to keep a line break inside its cell.
const AS_TEXT = ` style="mso-number-format:'\\@'" sdnum="1033;0;@"`;
const BREAK = '<br style="mso-data-placement:same-cell">';

export function toHtmlTable(rows: readonly (readonly CopiedCell[])[]): string {
  const cell = ({ text, isText }: CopiedCell) =>
    `<td${isText ? AS_TEXT : ''}>${escapeHtml(text).replace(/\r\n?|\n/g, BREAK)}</td>`;
  return `<meta charset="utf-8"><table>${rows.map((cells) => `<tr>${cells.map(cell).join('')}</tr>`).join('')}</table>`;
}
