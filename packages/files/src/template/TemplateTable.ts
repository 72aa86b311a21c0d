import { escapeXml } from '../export/xlsx/escapeXml';
import { lettersOf } from '../workbook/cellReference';
import type { Outline, OutlineSheet } from '../workbook/readOutline';
import { readRelationships } from '../workbook/readRelationships';
import { unescapeText } from '../workbook/RichText';
import { WorkbookError } from '../workbook/WorkbookError';
import { areaOf, areaText, holds, overlaps, union, type Area } from './Area';
import type { WorkbookCopy } from './WorkbookCopy';
import { shiftFormula } from './shiftFormula';
import type { XmlElement } from './XmlElement';

/** An Excel table on the template's sheet. */
export interface TemplateTable {
  path: string;
  name: string;
  area: Area;
  hasHeader: boolean;
  hasTotals: boolean;
  columns: { name: string; formula: string | undefined }[];
}

export async function readTables(workbookCopy: WorkbookCopy, sheet: OutlineSheet): Promise<TemplateTable[]> {
  const tables: TemplateTable[] = [];
  for (const { kind, path } of await readRelationships(workbookCopy.archive, sheet.path)) {
    if (kind !== 'table') continue;
    const root = await workbookCopy.read(path);
    tables.push({
      path,
      name: root.get('displayName') ?? root.get('name') ?? '',
      area: areaOf(root.get('ref')),
      hasHeader: root.get('headerRowCount') !== '0',
      hasTotals: Number(root.get('totalsRowCount')) > 0,
      columns: (root.first('tableColumns')?.all('tableColumn') ?? []).map((column) => {
        const formula = column.first('calculatedColumnFormula');
        return {
          name: unescapeText(column.get('name') ?? ''),
          formula: formula?.get('array') ? undefined : formula?.text,
        };
      }),
    });
  }
  return tables;
}

/** The table that the block starts in, or right below when it adds rows to one. */
export function tableAt(tables: TemplateTable[], { top, left }: Area, hasHeaders: boolean): TemplateTable | undefined {
  const isAbove = (table: TemplateTable) => !hasHeaders && !table.hasTotals && holds(table.area, top - 1, left);
  return tables.find(({ area }) => holds(area, top, left)) ?? tables.find(isAbove);
}

/** The formula cell that a table's calculated column has on a new line. */
export function calculatedCell(table: TemplateTable, line: number, column: number, style: number): string {
  const { area, columns, hasHeader } = table;
  const formula = shiftFormula(columns[column - area.left]!.formula!, line - area.top - Number(hasHeader), 0);
  return `<c r="${lettersOf(column)}${line}" s="${style}"><f>${escapeXml(formula)}</f></c>`;
}

/** Grows a table down to the block's end, and across if `headers` went into its header row to name the new columns. */
export async function growTable(
  workbookCopy: WorkbookCopy,
  table: TemplateTable,
  others: TemplateTable[],
  block: Area,
  headers: string[] | undefined,
): Promise<void> {
  const { area } = table;
  const added = table.hasHeader && block.top === area.top ? (headers?.slice(area.right - block.left + 1) ?? []) : [];
  const names = [...table.columns.map(({ name }) => name), ...added].map((name) => name.toLowerCase());
  // Excel needs every column's name to be there, short and unlike the others.
  if (new Set(names).size < names.length || added.some((name) => !name || name.length > 255)) added.length = 0;
  const grown = { ...area, bottom: Math.max(area.bottom, block.bottom), right: area.right + added.length };
  if (areaText(grown) === areaText(area)) return;
  const other = others.find((each) => each !== table && overlaps(each.area, grown));
  if (other) {
    throw new WorkbookError('templateTablesOverlap', workbookCopy.archive.options, {
      table: table.name,
      other: other.name,
    });
  }

  const root = (await workbookCopy.edit(table.path)).set({ ref: areaText(grown), insertRow: undefined });
  root.first('autoFilter')?.set({ ref: areaText({ ...grown, bottom: grown.bottom - Number(table.hasTotals) }) });
  const list = root.first('tableColumns');
  if (!list) return;
  let id = Math.max(0, ...list.all('tableColumn').map((column) => Number(column.get('id'))));
  for (const name of added)
    list.add('tableColumn').set({ id: ++id, name: escapeXml(name).replaceAll('\n', '_x000a_') });
  list.set({ count: list.all('tableColumn').length });
}

/** Grows the sheet's filter if the block starts in it or right below, with the hidden name that mirrors it. */
export async function growFilter(
  workbookCopy: WorkbookCopy,
  outline: Outline,
  name: string,
  root: XmlElement,
  block: Area,
) {
  const filter = root.first('autoFilter');
  const area = areaOf(filter?.get('ref'));
  if (!filter || !holds({ ...area, bottom: area.bottom + 1 }, block.top, block.left)) return;
  const grown = union(area, block);
  filter.set({ ref: areaText(grown) });

  const workbook = await workbookCopy.edit(outline.path);
  const sheets = workbook.first('sheets')?.all('sheet') ?? [];
  const index = sheets.findIndex((sheet) => unescapeText(sheet.get('name') ?? '') === name);
  for (const defined of workbook.first('definedNames')?.all('definedName') ?? []) {
    if (defined.get('name') !== '_xlnm._FilterDatabase' || defined.get('localSheetId') !== String(index)) continue;
    defined.nodes = [escapeXml(`'${name.replaceAll("'", "''")}'!${areaText(grown, '$')}`)];
  }
}
