import { escapeXml } from '../export/xlsx/escapeXml';
import { lettersOf } from '../workbook/cellReference';
import type { Outline, OutlineSheet } from '../workbook/readOutline';
import { readRelationships } from '../workbook/readRelationships';
import { unescapeText } from '../workbook/RichText';
import { WorkbookError } from '../workbook/WorkbookError';
import { areaOf, areaText, holds, overlaps, referenceOf, union, type Area } from './Area';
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
  /** Whether its columns come from a query or an XML map, which a new column would have no field in. */
  isLinked: boolean;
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
      isLinked: (root.get('tableType') ?? 'worksheet') !== 'worksheet',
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

/** Where the sheet's pivot tables are. */
export async function readPivots({ archive }: WorkbookCopy, sheet: OutlineSheet): Promise<Area[]> {
  const areas: Area[] = [];
  for (const { kind, path } of await readRelationships(archive, sheet.path)) {
    if (kind !== 'pivotTable' || !archive.find(path)) continue;
    await archive.scan(path, { open: (name, tag) => name === 'location' && areas.push(areaOf(tag.get('ref'))) });
  }
  return areas;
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

/** Grows the sheet's filter if the block starts in it or right below, with the hidden name that mirrors it. */
export async function growFilter(
  workbookCopy: WorkbookCopy,
  outline: Outline,
  name: string,
  root: XmlElement,
  tables: TemplateTable[],
  block: Area,
) {
  const filter = root.first('autoFilter');
  const area = areaOf(filter?.get('ref'));
  if (!filter || !holds({ ...area, bottom: area.bottom + 1 }, block.top, block.left)) return;
  const grown = union(area, block);
  const table = tables.find((each) => overlaps(each.area, grown) && !overlaps(each.area, area));
  if (table) {
    const params = { table: table.name, range: referenceOf(area) };
    throw new WorkbookError('templateTableOverFilter', workbookCopy.archive.options, params);
  }
  filter.set({ ref: areaText(grown) });

  const workbook = await workbookCopy.edit(outline.path);
  const sheets = workbook.first('sheets')?.all('sheet') ?? [];
  const index = sheets.findIndex((sheet) => unescapeText(sheet.get('name') ?? '') === name);
  for (const defined of workbook.first('definedNames')?.all('definedName') ?? []) {
    if (defined.get('name') !== '_xlnm._FilterDatabase' || defined.get('localSheetId') !== String(index)) continue;
    defined.nodes = [escapeXml(`'${name.replaceAll("'", "''")}'!${areaText(grown, '$')}`)];
  }
}
