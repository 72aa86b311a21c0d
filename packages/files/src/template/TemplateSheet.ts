import { escapeXml } from '../export/xlsx/escapeXml';
import { columnOf, lettersOf, rowOf } from '../workbook/cellReference';
import { pacer } from '../pacer';
import { areaOf, areaText, union, type Area } from './Area';
import { PackedPart, type PackedEntry } from './PackedPart';
import { dropResult } from './recalculate';
import { shiftFormula } from './shiftFormula';
import type { XmlElement } from './XmlElement';

interface TemplateRow {
  element: XmlElement;
  cells: Map<number, XmlElement>;
}

/** A template's sheet, written out from top to bottom with new cells among its own. */
export class TemplateSheet {
  /** Whether a formula was overwritten. */
  lostFormula = false;
  readonly root: XmlElement;
  readonly rows = new Map<number, TemplateRow>();
  private readonly data: XmlElement;
  private readonly prefix: string;
  private readonly out = new PackedPart();
  /** The formulas that others share, by their index, where the cell that defined them was overwritten. */
  private readonly orphaned = new Map<string | undefined, { formula: string; line: number; column: number }>();
  /** The template's rows that are still to be written, last first. */
  private waiting: number[] = [];

  constructor(root: XmlElement, data: XmlElement) {
    this.root = root;
    this.data = data;
    this.prefix = data.prefix;
  }

  /** Gives each row and cell its place, which new neighbours would shift if it stayed implied. */
  async index(signal: AbortSignal | undefined): Promise<void> {
    const pace = pacer(signal);
    let line = 0;
    for (const element of this.data.all('row')) {
      const given = element.get('r');
      line = Number(given) || rowOf(element.first('c')?.get('r') ?? '') || line + 1;
      if (!given) element.set({ r: line });
      const cells = this.rows.get(line)?.cells ?? new Map<number, XmlElement>();
      let column = 0;
      for (const cell of element.all('c')) {
        const reference = cell.get('r');
        column = reference ? columnOf(reference) : column + 1;
        cells.set(column, reference ? cell : cell.set({ r: lettersOf(column) + line }));
      }
      this.rows.set(line, { element, cells });
      await pace();
    }
    this.waiting = [...this.rows.keys()].sort((a, b) => b - a);
  }

  /** The style of a cell, else of the cell in its column on the line `like`, else of its row or its column. */
  styleAt(line: number, column: number, like: number): number {
    const own = (at: number) => Number(this.rows.get(at)?.cells.get(column)?.get('s'));
    const row = this.rows.get(line)?.element;
    const ofRow = /^(1|true)$/.test(row?.get('customFormat') ?? '') ? Number(row?.get('s')) : 0;
    const ofColumn = () =>
      this.root
        .first('cols')
        ?.all('col')
        .find((each) => Number(each.get('min')) <= column && column <= Number(each.get('max')));
    return own(line) || own(like) || ofRow || Number(ofColumn()?.get('style')) || 0;
  }

  /** Writes the template's rows that lie above a line. */
  async copyAbove(line: number, signal: AbortSignal | undefined): Promise<void> {
    const pace = pacer(signal);
    while (this.waiting.length > 0 && this.waiting.at(-1)! < line) {
      this.writeRow(this.waiting.at(-1)!, []);
      await pace();
    }
  }

  /** Writes the next row. `written` has the XML of new cells by column, in order; the template's other cells stay. */
  writeRow(line: number, written: [column: number, xml: string][]): void {
    const prefixed = (xml: string) => (this.prefix ? xml.replace(/<\/?/g, `$&${this.prefix}`) : xml);
    const row = this.rows.get(line);
    if (!row) return this.out.write(prefixed(`<row r="${line}">${written.map((cell) => cell[1]).join('')}</row>`));
    this.waiting.pop();
    const cells = new Map<number, XmlElement | string>(written.map(([column, xml]) => [column, prefixed(xml)]));
    for (const [column, cell] of row.cells) {
      if (cells.has(column)) this.overwrite(cell, line, column);
      else cells.set(column, this.keep(cell, line, column));
    }
    const element = row.element.copy();
    if (written.length > 0) element.set({ spans: undefined });
    element.nodes = [...[...cells].sort(([a], [b]) => a - b).map(([, cell]) => cell), ...element.all('extLst')];
    this.out.write(element.toString());
  }

  finish(block: Area): PackedEntry {
    const { root, data } = this;
    const dimension = root.first('dimension');
    const used = areaOf(dimension?.get('ref'));
    if (block.bottom >= block.top)
      dimension?.set({ ref: areaText(used.top && used.left ? union(used, block) : block) });
    const at = root.nodes.indexOf(data);
    this.out.write(data.endTag + root.nodes.slice(at + 1).join('') + root.endTag);
    return this.out.finish(root.startTag + root.nodes.slice(0, at).join('') + data.startTag);
  }

  private overwrite(cell: XmlElement, line: number, column: number): void {
    const formula = cell.first('f');
    if (!formula) return;
    this.lostFormula = true;
    if (formula.get('t') === 'shared' && formula.text) {
      this.orphaned.set(formula.get('si'), { formula: formula.text, line, column });
    }
  }

  private keep(cell: XmlElement, line: number, column: number): XmlElement {
    const formula = cell.first('f');
    const source = formula?.get('t') === 'shared' && this.orphaned.get(formula.get('si'));
    if (formula && source) {
      formula.set({ t: undefined, si: undefined, ref: undefined });
      formula.nodes = [escapeXml(shiftFormula(source.formula, line - source.line, column - source.column))];
    }
    dropResult(cell);
    return cell;
  }
}
