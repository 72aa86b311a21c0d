import type { Outline } from '../workbook/readOutline';
import { relationshipsPath } from '../workbook/readRelationships';
import { PackedPart } from './PackedPart';
import { splitSheet } from './sheetRows';
import type { WorkbookCopy } from './WorkbookCopy';
import { readsElsewhere } from './shiftFormula';
import { parseElements, type XmlElement } from './XmlElement';

const afterCalcPr = [
  'oleSize',
  'customWorkbookViews',
  'pivotCaches',
  'smartTagPr',
  'smartTagTypes',
  'webPublishing',
  'fileRecoveryPr',
  'webPublishObjects',
  'extLst',
];

/** Drops a formula's stored result. Some programs ignore the request to recalculate, and would show it. */
export function dropResult(cell: XmlElement): void {
  if (cell.first('f')) cell.set({ t: undefined, vm: undefined }).remove(cell.first('v'));
}

/** Has the formulas worked out on opening. `filled` is the sheet that was written, which has dropped its results. */
export async function recalculate(workbookCopy: WorkbookCopy, outline: Outline, filled: string): Promise<void> {
  const workbook = await workbookCopy.edit(outline.path);
  (workbook.first('calcPr') ?? workbook.add('calcPr', afterCalcPr)).set({ fullCalcOnLoad: 1 });

  for (const { path } of outline.sheets) {
    if (path === filled || !(await hasOutsideFormula(workbookCopy, path))) continue;
    const part = new PackedPart();
    for await (const pieces of splitSheet(workbookCopy.archive, path)) {
      for (const piece of pieces)
        part.write(typeof piece === 'string' ? piece : piece.isPlain ? piece.xml : withoutResults(piece.xml));
    }
    workbookCopy.put(path, part.finish(''));
  }
}

function withoutResults(xml: string): string {
  const row = parseElements(xml)[0]!;
  row.all('c').forEach(dropResult);
  return row.toString();
}

/** Excel calls a file damaged if its chain lists a cell with no formula, and builds a missing chain anew. */
export async function dropCalcChain(workbookCopy: WorkbookCopy, outline: Outline): Promise<void> {
  const path = outline.partOf('calcChain');
  if (path === undefined) return;
  workbookCopy.put(path, null);
  const relationships = await workbookCopy.edit(relationshipsPath(outline.path));
  relationships.remove(relationships.all('Relationship').find((each) => each.get('Type')?.endsWith('/calcChain')));
  const types = await workbookCopy.edit('[Content_Types].xml');
  types.remove(types.all('Override').find((each) => each.get('ContentType')?.endsWith('.calcChain+xml')));
}

async function hasOutsideFormula(workbookCopy: WorkbookCopy, path: string): Promise<boolean> {
  let found = false;
  let inFormula = false;
  await workbookCopy.archive.scan(path, {
    open: (name) => (inFormula = name === 'f'),
    close: () => (inFormula = false),
    text: (text) => (found ||= inFormula && readsElsewhere(text)),
  });
  return found;
}
