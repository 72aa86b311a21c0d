import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { TEXT_LIMIT, textCell } from './cellEncoder';
import { columnLetters } from './columnLetters';
import { escapeXml } from './escapeXml';
import { partStart, sheetRange } from './packageParts';

const INLINE_LIMIT = 255;
// An inline list is split at commas, trimmed, and read as if typed, which would change "007", "1/2" or "=A1".
const PLAIN_LABEL = /^\p{L}([^,;"\p{C}]*[^,;"\p{C}\s])?$/u;

/** The dropdowns of a workbook's enum columns. Lists that cannot be written inline go on a hidden sheet. */
export class Dropdowns {
  private readonly formulas: [letters: string, formula: string][] = [];
  private readonly lists: string[][] = [];
  /** The name of the hidden sheet, if there has to be one. */
  sheetName: string | undefined;

  /** `nameSheet` is called only if a hidden sheet is needed. */
  add<Row>(column: Column<Row>, letters: string, ctx: ResolvedContext, nameSheet: () => string): void {
    if (column.type.kind !== 'code') return;
    const all = new Set(column.type.choices?.(ctx).map(({ label }) => label));
    const labels = [...all].filter((label) => label.length <= TEXT_LIMIT);
    if (labels.length === 0) return;
    const inline = labels.join(',');
    if (inline.length <= INLINE_LIMIT - 2 && labels.every((label) => PLAIN_LABEL.test(label))) {
      this.formulas.push([letters, escapeXml(`"${inline}"`)]);
      return;
    }
    const list = columnLetters(this.lists.push(labels) - 1);
    this.sheetName ??= nameSheet();
    this.formulas.push([letters, sheetRange(this.sheetName, `${list}1:${list}${labels.length}`)]);
  }

  /** The validations for a sheet's rows. */
  toXml(first: number, last: number): string {
    if (this.formulas.length === 0 || last < first) return '';
    const items = this.formulas.map(
      ([letters, formula]) =>
        `<dataValidation type="list" allowBlank="1" showErrorMessage="1" sqref="${letters}${first}:${letters}${last}">` +
        `<formula1>${formula}</formula1></dataValidation>`,
    );
    return `<dataValidations count="${items.length}">${items.join('')}</dataValidations>`;
  }

  /** The hidden sheet. */
  *sheetXml(): Generator<string> {
    let xml = `${partStart('worksheet')}<sheetData>`;
    const height = Math.max(...this.lists.map((labels) => labels.length));
    for (let row = 1; row <= height; row++) {
      const cells = this.lists.map((labels, at) =>
        row <= labels.length ? textCell(labels[row - 1]!, columnLetters(at) + row, 0) : '',
      );
      xml += `<row r="${row}">${cells.join('')}</row>`;
      if (row % 1000 > 0) continue;
      yield xml;
      xml = '';
    }
    yield `${xml}</sheetData></worksheet>`;
  }
}
