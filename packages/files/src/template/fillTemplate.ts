import type { Column } from '@colonnade/columns';
import { resolveContext } from '@colonnade/formatters/internal';
import { exportedHeaders } from '../export/exportedColumns';
import type { ExportOptions, XlsxTemplate } from '../export/ExportOptions';
import { inBatches } from '../export/inBatches';
import { pacedBatches } from '../export/pacedBatches';
import { Archive } from '../workbook/Archive';
import { lastColumn, lastRow } from '../workbook/cellReference';
import { readOutline } from '../workbook/readOutline';
import { readSharedStrings } from '../workbook/readSharedStrings';
import { WorkbookError } from '../workbook/WorkbookError';
import { areaOf } from './Area';
import { cellGuard } from './cellGuard';
import { WorkbookCopy } from './WorkbookCopy';
import { dropCalcChain, recalculate } from './recalculate';
import { TemplateSheet } from './TemplateSheet';
import { templateStyles } from './templateStyles';
import { growFilter, growTable, readTables, tableAt } from './TemplateTable';
import { writeBlock } from './writeBlock';

export interface TemplateOptions extends Omit<ExportOptions, 'include' | 'exclude'> {
  template: XlsxTemplate;
}

const limits = { unpackedBytes: 256 * 2 ** 20 };

/** Writes rows into a copy of a workbook. All of `columns` are written. */
export async function fillTemplate<Row>(
  columns: readonly Column<Row>[],
  batches: AsyncIterable<readonly Row[]>,
  options: TemplateOptions,
): Promise<Blob> {
  const { signal, template } = options;
  const { file, start = 'A1', overwrite = false } = template;
  const ctx = resolveContext(options);
  if (typeof file?.arrayBuffer !== 'function') {
    throw new TypeError('Colonnade: template.file must be a Blob or a File. Wrap bytes in new Blob([bytes]).');
  }
  const { top, left } = areaOf(start.trim());
  if (!/^\s*\$?[a-z]+\$?[1-9]\d*\s*$/i.test(start) || top > lastRow || left > lastColumn) {
    throw new WorkbookError('templateBadStart', ctx, { cell: start });
  }

  const archive = new Archive(new Uint8Array(await file.arrayBuffer()), { ...ctx, signal, limits });
  const outline = await readOutline(archive);
  const firstShown = outline.sheets.find(({ hidden }) => !hidden) ?? outline.sheets[0]!;
  const target = template.sheet === undefined ? firstShown : outline.sheetNamed(template.sheet);
  const { name, path } = target;
  const reach = { top, left, bottom: lastRow, right: left + columns.length - 1 };
  if (reach.right > lastColumn) throw new WorkbookError('templateTooManyColumns', ctx, { cell: start, sheet: name });

  const workbookCopy = new WorkbookCopy(archive);
  const root = await workbookCopy.read(path);
  const data = root.first('sheetData');
  if (!data) throw archive.damaged(path);
  const sheet = new TemplateSheet(root, data);
  await sheet.index(signal);
  const headers = options.headers === false ? undefined : exportedHeaders(columns, ctx);
  const tables = await readTables(workbookCopy, target);
  const table = tableAt(tables, reach, headers !== undefined);
  const strings = await readSharedStrings(archive, outline.partOf('sharedStrings'));
  const guard = cellGuard({ name, sheet, tables, strings, reach, overwrite, ctx });
  const withFormat = await templateStyles(workbookCopy, outline);

  await sheet.copyAbove(top, signal);
  const paced = pacedBatches(inBatches(batches), columns.length, options);
  const date1904 = outline.dateSystem === 1904;
  const setting = { name, sheet, reach, headers, table, guard, withFormat, date1904, ctx };
  const block = await writeBlock(columns, paced, setting);
  await sheet.copyAbove(Infinity, signal);

  if (table) await growTable(workbookCopy, table, tables, block, headers);
  else await growFilter(workbookCopy, outline, name, root, block);
  workbookCopy.put(path, sheet.finish(block));
  if (sheet.lostFormula) await dropCalcChain(workbookCopy, outline);
  await recalculate(workbookCopy, outline, path);
  await markAsWorkbook(workbookCopy);
  return workbookCopy.toBlob();
}

/** Excel refuses a file named .xlsx whose content says that it is an .xltx template. */
async function markAsWorkbook(workbookCopy: WorkbookCopy): Promise<void> {
  const path = '[Content_Types].xml';
  const types = await workbookCopy.read(path);
  const family = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
  const main = types.all('Override').find((each) => each.get('ContentType') === `${family}.template.main+xml`);
  if (!main) return;
  main.set({ ContentType: `${family}.sheet.main+xml` });
  workbookCopy.put(path, types);
}
