import { escapeXml } from '../export/xlsx/escapeXml';
import { lettersOf } from '../workbook/cellReference';
import { WorkbookError } from '../workbook/WorkbookError';
import { areaOf, areaText, holds, overlaps, referenceOf, type Area } from './Area';
import type { CellContents } from './cellContents';
import type { TemplateSheet } from './TemplateSheet';
import type { TemplateTable } from './TemplateTable';
import type { WorkbookCopy } from './WorkbookCopy';

interface GrowthSetting {
  workbookCopy: WorkbookCopy;
  sheet: TemplateSheet;
  tables: TemplateTable[];
  pivots: Area[];
  contents: CellContents;
  reach: Area;
}

const longestName = 255;

/** Grows a table down to the block's end, and across if headers go into its header row to name the new columns. */
export class TableGrowth {
  readonly table: TemplateTable;
  private readonly setting: GrowthSetting;
  private readonly added: string[] = [];
  /** The first cell in use that the table would take in. */
  private swallowed: string | undefined;

  constructor(table: TemplateTable, setting: GrowthSetting) {
    this.table = table;
    this.setting = setting;
  }

  /** Whether a header in this column of the sheet names a new column of the table. */
  gains(column: number): boolean {
    const { area, hasHeader, isLinked } = this.table;
    return hasHeader && !isLinked && this.setting.reach.top === area.top && column > area.right;
  }

  addColumn(name: string): void {
    const { table, added } = this;
    const names = [...table.columns.map((column) => column.name), ...added];
    if (!name.trim() || name.length > longestName || names.some((each) => each.toLowerCase() === name.toLowerCase())) {
      const cell = lettersOf(table.area.right + added.length + 1) + table.area.top;
      throw this.refusal('templateTableColumnName', { cell, limit: longestName });
    }
    added.push(name);
  }

  /** Looks at the cells that join the table on the next line, other than those that are `written`. */
  check(line: number, written: readonly [column: number, xml: string][]): void {
    const { sheet, contents } = this.setting;
    const { area } = this.table;
    const right = area.right + this.added.length;
    if (this.swallowed || (line <= area.bottom && right === area.right)) return;
    for (const [column, cell] of sheet.rowAt(line)?.cells ?? []) {
      if (column < area.left || column > right || holds(area, line, column)) continue;
      if (written.some(([place]) => place === column) || !contents.isInUse(cell)) continue;
      this.swallowed ??= lettersOf(column) + line;
    }
  }

  async finish(block: Area): Promise<void> {
    const { table, added } = this;
    const { area } = table;
    const grown = { ...area, bottom: Math.max(area.bottom, block.bottom), right: area.right + added.length };
    if (areaText(grown) === areaText(area)) return;
    this.checkRoom(grown);

    const root = (await this.setting.workbookCopy.edit(table.path)).set({ ref: areaText(grown), insertRow: undefined });
    root.first('autoFilter')?.set({ ref: areaText({ ...grown, bottom: grown.bottom - Number(table.hasTotals) }) });
    const list = root.first('tableColumns');
    if (!list) return;
    let id = Math.max(0, ...list.all('tableColumn').map((column) => Number(column.get('id'))));
    for (const name of added) list.add('tableColumn').set({ id: ++id, name: escapeName(name) });
    list.set({ count: list.all('tableColumn').length });
  }

  /** Excel repairs a table that overlaps any of these, and a total that it took in would count itself. */
  private checkRoom(grown: Area): void {
    const { sheet, tables, pivots } = this.setting;
    const isInTheWay = (area: Area) => overlaps(area, grown) && !overlaps(area, this.table.area);
    const other = tables.find(({ area }) => isInTheWay(area));
    if (other) throw this.refusal('templateTablesOverlap', { other: other.name });
    const merge = sheet.merges.find(isInTheWay);
    if (merge) throw this.refusal('templateTableOverMerged', { range: referenceOf(merge) });
    const filter = areaOf(sheet.root.first('autoFilter')?.get('ref'));
    if (isInTheWay(filter)) throw this.refusal('templateTableOverFilter', { range: referenceOf(filter) });
    // An array that starts in the written cells is gone.
    const arrays = sheet.arrays.filter(({ top, left }) => !holds(this.setting.reach, top, left));
    const used = [...arrays, ...pivots].find(isInTheWay);
    const range = used ? referenceOf(used) : this.swallowed;
    if (range) throw this.refusal('templateTableOverContent', { range });
  }

  private refusal(key: ConstructorParameters<typeof WorkbookError>[0], params: Record<string, string | number>) {
    return new WorkbookError(key, this.setting.workbookCopy.archive.options, { table: this.table.name, ...params });
  }
}

/** XML reads a tab or a line break in an attribute as a space, and the name must be exactly its cell's text. */
function escapeName(name: string): string {
  return escapeXml(name).replaceAll('\t', '_x0009_').replaceAll('\n', '_x000a_').replaceAll('&#13;', '_x000d_');
}
