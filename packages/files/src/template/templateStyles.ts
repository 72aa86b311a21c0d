import { escapeXml } from '../export/xlsx/escapeXml';
import type { Outline } from '../workbook/readOutline';
import { relationshipsPath } from '../workbook/readRelationships';
import type { WorkbookCopy } from './WorkbookCopy';
import { readElement, type XmlElement } from './XmlElement';

const firstCustomId = 164;
const textId = 49;
const afterCellXfs = ['cellStyles', 'dxfs', 'tableStyles', 'colors', 'extLst'];
const afterNumFmts = ['fonts', 'fills', 'borders', 'cellStyleXfs', 'cellXfs', ...afterCellXfs];

/** Gives the style that is `base` with a number format, unless `base` has a format of its own. */
export type StyleWithFormat = (base: number, code: string) => number;

/** Styles are only ever added, so the indexes that other cells use stay right. */
export async function templateStyles(workbookCopy: WorkbookCopy, outline: Outline): Promise<StyleWithFormat> {
  const existing = outline.partOf('styles');
  const path = existing ?? 'xl/styles.xml';
  const root = existing ? await workbookCopy.read(existing) : await addStyles(workbookCopy, outline, path);
  const list = root.first('cellXfs') ?? root.add('cellXfs', afterCellXfs);
  if (!list.first('xf')) list.add('xf').set({ numFmtId: 0 });
  const styles = list.all('xf');
  const codes = new Map<number, string | undefined>([[0, 'General']]);
  for (const format of root.first('numFmts')?.all('numFmt') ?? []) {
    codes.set(Number(format.get('numFmtId')), format.get('formatCode'));
  }

  function formatId(code: string): number {
    if (code === '@') return textId;
    for (const [id, known] of codes) if (known === code) return id;
    // Conditional formats have ids from the same range.
    const taken = (root.first('dxfs')?.all('dxf') ?? []).map((dxf) => Number(dxf.first('numFmt')?.get('numFmtId')));
    let id = firstCustomId;
    while (codes.has(id) || taken.includes(id)) id++;
    codes.set(id, code);
    const formats = root.first('numFmts') ?? root.add('numFmts', afterNumFmts);
    formats.add('numFmt').set({ numFmtId: id, formatCode: escapeXml(code) });
    formats.set({ count: formats.all('numFmt').length });
    return id;
  }

  function derive(base: number, code: string): number {
    const style = styles[base] ?? styles[0]!;
    if (code === 'General' || codes.get(Number(style.get('numFmtId') ?? 0))?.toLowerCase() !== 'general') return base;
    const derived = style.copy().set({ numFmtId: formatId(code), applyNumberFormat: 1 });
    list.nodes.push(derived);
    list.set({ count: styles.push(derived) });
    workbookCopy.put(path, root);
    return styles.length - 1;
  }

  const made = new Map<string, number[]>();
  return (base, code) => {
    if (!made.has(code)) made.set(code, []);
    return (made.get(code)![base] ??= derive(base, code));
  };
}

async function addStyles(workbookCopy: WorkbookCopy, outline: Outline, path: string): Promise<XmlElement> {
  const relationships = await workbookCopy.edit(relationshipsPath(outline.path));
  const sheetType = relationships
    .all('Relationship')
    .map((each) => each.get('Type') ?? '')
    .find((type) => type.endsWith('/worksheet'))!;
  const Type = escapeXml(sheetType.replace(/worksheet$/, 'styles'));
  relationships.add('Relationship').set({ Id: 'colonnadeStyles', Type, Target: `/${path}` });
  const ContentType = 'application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml';
  (await workbookCopy.edit('[Content_Types].xml')).add('Override').set({ PartName: `/${path}`, ContentType });
  const namespace = Type.includes('purl.oclc.org')
    ? 'http://purl.oclc.org/ooxml/spreadsheetml/main'
    : 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
  const root = await readElement(
    workbookCopy.archive,
    path,
    `<styleSheet xmlns="${namespace}"><fonts><font><sz val="11"/><name val="Calibri"/></font></fonts>` +
      '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
      '<borders><border/></borders><cellXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellXfs></styleSheet>',
  );
  workbookCopy.put(path, root);
  return root;
}
