import type { Column } from '@colonnade/columns';
import { resolveContext } from '@colonnade/formatters/internal';
import { strToU8, zipSync } from 'fflate';
import type { Bytes } from '../byteStream';
import type { XlsxOptions } from '../ExportOptions';
import { exportedHeaders } from '../exportedColumns';
import { cellEncoder, textCell } from './cellEncoder';
import { columnLetters } from './columnLetters';

const NS = 'http://schemas.openxmlformats.org';

/** The bytes of a new workbook. */
export async function* workbookBytes<Row>(
  columns: readonly Column<Row>[],
  batches: AsyncIterable<readonly Row[]>,
  options: XlsxOptions,
): AsyncGenerator<Bytes, void> {
  const ctx = resolveContext(options);
  const encoders = columns.map((column) => cellEncoder(column, ctx));
  let at = 1;
  let xml = `<row r="1">${exportedHeaders(columns, ctx)
    .map((text, i) => textCell(text, `${columnLetters(i)}1`, 0))
    .join('')}</row>`;
  for await (const batch of batches)
    for (const row of batch)
      xml += `<row r="${++at}">${columns.map((column, i) => encoders[i]!(column.get(row), columnLetters(i) + at, 0)).join('')}</row>`;
  const rels = (type: string, target: string) =>
    strToU8(
      `<Relationships xmlns="${NS}/package/2006/relationships"><Relationship Id="rId1" Type="${NS}/officeDocument/2006/relationships/${type}" Target="${target}"/></Relationships>`,
    );
  yield new Uint8Array(
    zipSync({
      '[Content_Types].xml': strToU8(
        `<Types xmlns="${NS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/></Types>`,
      ),
      '_rels/.rels': rels('officeDocument', 'xl/workbook.xml'),
      'xl/_rels/workbook.xml.rels': rels('worksheet', 'worksheets/sheet1.xml'),
      'xl/workbook.xml': strToU8(
        `<workbook xmlns="${NS}/spreadsheetml/2006/main" xmlns:r="${NS}/officeDocument/2006/relationships"><sheets><sheet name="Data" sheetId="1" r:id="rId1"/></sheets></workbook>`,
      ),
      'xl/worksheets/sheet1.xml': strToU8(
        `<worksheet xmlns="${NS}/spreadsheetml/2006/main"><sheetData>${xml}</sheetData></worksheet>`,
      ),
    }),
  );
}
