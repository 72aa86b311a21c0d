import type { Column } from '@colonnade/columns';
import { resolveContext } from '@colonnade/formatters/internal';
import { exportedHeaders } from '../export/exportedColumns';
import type { ExportOptions, XlsxTemplate } from '../export/ExportOptions';
import { inBatches } from '../export/inBatches';
import { pacedBatches } from '../export/pacedBatches';
import { Archive } from '../workbook/Archive';
import { lastColumn, lastRow } from '../workbook/cellReference';
import { readOutline } from '../workbook/readOutline';
import { WorkbookError } from '../workbook/WorkbookError';
import { areaOf } from './Area';
import { readContents } from './cellContents';
import { cellGuard } from './cellGuard';
import { dropHyperlinks } from './hyperlinks';
import { checkDeclaredSize, limits } from './limits';
import { WorkbookCopy } from './WorkbookCopy';
import { dropCalcChain, recalculate } from './recalculate';
import { TableGrowth } from './TableGrowth';
import { openSheet } from './TemplateSheet';
import { templateStyles } from './templateStyles';
import { growFilter, readPivots, readTables, tableAt } from './TemplateTable';
import { writeBlock } from './writeBlock';

export interface TemplateOptions extends Omit<ExportOptions, 'include' | 'exclude'> {
  template: XlsxTemplate;
}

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
  checkDeclaredSize(archive, outline);
  const firstShown = outline.sheets.find(({ hidden }) => !hidden) ?? outline.sheets[0]!;
  const target = template.sheet === undefined ? firstShown : outline.sheetNamed(template.sheet);
  const { name, path } = target;
  const reach = { top, left, bottom: lastRow, right: left + columns.length - 1 };
  if (reach.right > lastColumn) throw new WorkbookError('templateTooManyColumns', ctx, { cell: start, sheet: name });

  const workbookCopy = new WorkbookCopy(archive);
  const headers = options.headers === false ? undefined : exportedHeaders(columns, ctx);
  const tables = await readTables(workbookCopy, target);
  const table = tableAt(tables, reach, headers !== undefined);
  const firstLine = top + (headers ? 1 : 0);
  const sheet = await openSheet(workbookCopy, path, table ? [firstLine, table.area.bottom] : [firstLine]);
  await sheet.copyAbove(top, signal);

  const topCells = [...(sheet.rowAt(top)?.cells.values() ?? [])];
  const contents = await readContents(archive, outline.partOf('sharedStrings'), topCells);
  const guard = cellGuard({ name, sheet, tables, contents, reach, overwrite, ctx });
  const pivots = table ? await readPivots(workbookCopy, target) : [];
  const growth = table && new TableGrowth(table, { workbookCopy, sheet, tables, pivots, contents, reach });
  const withFormat = await templateStyles(workbookCopy, outline);
  const paced = pacedBatches(inBatches(batches), columns.length, options);
  const date1904 = outline.dateSystem === 1904;
  const setting = { name, sheet, reach, headers, growth, contents, guard, withFormat, date1904, ctx };
  const { block, written } = await writeBlock(columns, paced, setting);

  if (growth) {
    await sheet.copyAbove(growth.table.area.bottom + 1, signal, (line) => growth.check(line, []));
    await growth.finish(block);
  } else await growFilter(workbookCopy, outline, name, sheet.root, tables, block);
  await sheet.copyAbove(Infinity, signal);
  await dropHyperlinks(workbookCopy, path, sheet.root, written);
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
