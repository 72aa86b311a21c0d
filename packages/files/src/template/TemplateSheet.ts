import { escapeXml } from '../export/xlsx/escapeXml';
import { pacer } from '../pacer';
import { areaOf, areaText, union, type Area } from './Area';
import { PackedPart, type PackedEntry } from './PackedPart';
import { dropResult } from './recalculate';
import { addRow, parseRow, readRows, splitSheet, type ParsedRow, type RawRow } from './sheetRows';
import { shiftFormula } from './shiftFormula';
import type { WorkbookCopy } from './WorkbookCopy';
import { readElement, type XmlElement } from './XmlElement';

/** What must be known of a sheet before its first row is written. Merged cells and links come after the rows. */
interface Survey {
  /** The sheet without its rows. */
  root: XmlElement;
  data: XmlElement;
  arrays: Area[];
  models: Map<number, ParsedRow>;
  rows: AsyncIterator<RawRow[], void>;
}

/** Reads a sheet through once. `modelLines` are the rows that lend their styles to others, and so are kept. */
export async function openSheet(
  workbookCopy: WorkbookCopy,
  path: string,
  modelLines: number[],
): Promise<TemplateSheet> {
  const { archive, budget } = workbookCopy;
  const arrays: Area[] = [];
  const kept = new Map<number, RawRow>();
  let frame = '';
  let lastLine = 0;
  let isInOrder = true;
  const onArray = (reference: string) => reference.includes(':') && arrays.push(areaOf(reference));
  for await (const pieces of splitSheet(archive, path, onArray)) {
    for (const piece of pieces) {
      if (typeof piece === 'string') {
        budget.spend(piece.length, 0);
        frame += piece;
        continue;
      }
      isInOrder &&= piece.line > lastLine;
      lastLine = piece.line;
      if (modelLines.includes(piece.line)) addRow(kept, piece, budget);
    }
  }
  const root = await readElement(archive, path, frame, budget);
  const data = root.first('sheetData');
  if (!data) throw archive.damaged(path);
  const models = new Map([...kept].map(([line, row]) => [line, parseRow(row)]));
  return new TemplateSheet({ root, data, arrays, models, rows: readRows(archive, path, isInOrder) });
}

/** A template's sheet, written out from top to bottom with new cells among its own. Its rows only pass through. */
export class TemplateSheet {
  /** Whether a formula was overwritten. */
  lostFormula = false;
  readonly root: XmlElement;
  readonly merges: Area[];
  /** The array formulas of more than one cell. */
  readonly arrays: Area[];
  private readonly survey: Survey;
  private readonly prefix: string;
  private readonly out = new PackedPart();
  /** The formulas that others share, by their index, where the cell that defined them was overwritten. */
  private readonly orphaned = new Map<string | undefined, { formula: string; line: number; column: number }>();
  /** The rows that were unpacked and are still to be written, last first. */
  private waiting: RawRow[] = [];
  private isUnpacked = false;
  /** The next of them, once its cells were asked for. */
  private parsed: ParsedRow | undefined;

  constructor(survey: Survey) {
    this.survey = survey;
    this.root = survey.root;
    this.arrays = survey.arrays;
    this.prefix = survey.data.prefix;
    this.merges = (this.root.first('mergeCells')?.all('mergeCell') ?? []).map((merge) => areaOf(merge.get('ref')));
  }

  /** Whether `unpack` must be awaited before the next row is looked at or written. */
  get needsUnpacking(): boolean {
    return this.waiting.length === 0 && !this.isUnpacked;
  }

  async unpack(): Promise<void> {
    while (this.needsUnpacking) {
      const next = await this.survey.rows.next();
      if (next.done) this.isUnpacked = true;
      else this.waiting = next.value.reverse();
    }
  }

  /** The template's row on the line that is to be written next. */
  rowAt(line: number): ParsedRow | undefined {
    const next = this.waiting.at(-1);
    return next?.line === line ? (this.parsed ??= parseRow(next)) : undefined;
  }

  /** The style of a cell, else of the cell in its column on the model line `like`, else of its row or its column. */
  styleAt(line: number, column: number, like: number): number {
    const own = (row: ParsedRow | undefined) => Number(row?.cells.get(column)?.get('s'));
    const row = this.rowAt(line);
    const ofRow = () => (/^(1|true)$/.test(row?.element.get('customFormat') ?? '') ? Number(row?.element.get('s')) : 0);
    const ofColumn = () =>
      this.root
        .first('cols')
        ?.all('col')
        .find((each) => Number(each.get('min')) <= column && column <= Number(each.get('max')));
    return own(row) || own(this.survey.models.get(like)) || ofRow() || Number(ofColumn()?.get('style')) || 0;
  }

  /** Writes the template's rows that lie above a line. `onRow` is called before each. */
  async copyAbove(line: number, signal: AbortSignal | undefined, onRow?: (line: number) => void): Promise<void> {
    const pace = pacer(signal);
    for (;;) {
      if (this.needsUnpacking) await this.unpack();
      const next = this.waiting.at(-1);
      if (!next || next.line >= line) return;
      onRow?.(next.line);
      this.writeRow(next.line, []);
      await pace();
    }
  }

  /** Writes the next row. `written` has the XML of new cells by column, in order; the template's other cells stay. */
  writeRow(line: number, written: [column: number, xml: string][]): void {
    const prefixed = (xml: string) => (this.prefix ? xml.replace(/<\/?/g, `$&${this.prefix}`) : xml);
    const raw = this.waiting.at(-1);
    if (raw?.line !== line) {
      return this.out.write(prefixed(`<row r="${line}">${written.map((cell) => cell[1]).join('')}</row>`));
    }
    const row = raw.isPlain && written.length === 0 ? undefined : this.rowAt(line);
    this.waiting.pop();
    this.parsed = undefined;
    if (!row) return this.out.write(raw.xml);

    const cells = new Map<number, XmlElement | string>(written.map(([column, xml]) => [column, prefixed(xml)]));
    for (const [column, cell] of row.cells) {
      if (cells.has(column)) this.overwrite(cell, line, column);
      else cells.set(column, this.keep(cell, line, column));
    }
    const { element } = row;
    if (written.length > 0) element.set({ spans: undefined });
    element.nodes = [...[...cells].sort(([a], [b]) => a - b).map(([, cell]) => cell), ...element.all('extLst')];
    this.out.write(element.toString());
  }

  finish(block: Area): PackedEntry {
    const { root, data } = this.survey;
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
