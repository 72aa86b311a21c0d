import { escapeXml } from '../export/xlsx/escapeXml';
import type { Outline } from '../workbook/readOutline';
import { relationshipsPath } from '../workbook/readRelationships';
import type { WorkbookCopy } from './WorkbookCopy';
import { readElement, type XmlElement } from './XmlElement';

const firstCustomId = 164;
const textId = 49;
// Ids from 27 to 36 and from 50 up are East Asian and Thai.
const builtInDates = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
] as const;
const afterCellXfs = ['cellStyles', 'dxfs', 'tableStyles', 'colors', 'extLst'];
const afterNumFmts = ['fonts', 'fills', 'borders', 'cellStyleXfs', 'cellXfs', ...afterCellXfs];

/** Gives the style that is `base` with a number format, unless `base` has one of its own for such values. */
export type StyleWithFormat = (base: number, code: string, content: Content) => number;

/** A `date` is anything that a sheet counts in days: also a time, and a length of time. */
export type Content = 'text' | 'boolean' | 'number' | 'date';

/** What a number format is made for. `undefined` for one that shows no value, such as `;;;`. */
function contentOf(id: number, code: string | undefined): Content | undefined {
  if (code === undefined) {
    if (id === textId) return 'text';
    return builtInDates.some(([from, to]) => id >= from && id <= to) ? 'date' : 'number';
  }
  const bare = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '');
  // Beside digit places, a letter is a unit that its writer did not quote, as in `0.00 USD`.
  if (/General|[0#?]/i.test(bare.replace(/(s\]?)[.,]0+/gi, '$1'))) return 'number';
  if (/[ymdhsega]/i.test(bare)) return 'date';
  return bare.includes('@') && !bare.includes(';') ? 'text' : undefined;
}

/** Whether a value would be misread in a format: a date as 45356, or an amount as a day in 1903. */
function isMisread(content: Content, format: Content | undefined): boolean {
  if (content === 'text' || format === undefined) return false;
  return content === 'boolean' ? format === 'text' : content !== format;
}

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

  function derive(base: number, code: string, content: Content): number {
    const style = styles[base] ?? styles[0]!;
    const id = Number(style.get('numFmtId') ?? 0);
    const own = codes.get(id);
    if (own?.toLowerCase() === 'general' ? code === 'General' : !isMisread(content, contentOf(id, own))) return base;
    const derived = style.copy().set({ numFmtId: formatId(code), applyNumberFormat: 1 });
    list.nodes.push(derived);
    list.set({ count: styles.push(derived) });
    workbookCopy.put(path, root);
    return styles.length - 1;
  }

  const made = new Map<string, number[]>();
  return (base, code, content) => {
    // Only General is shared by two kinds of content, and they differ in the formats that they keep.
    const key = code === 'General' ? content : code;
    if (!made.has(key)) made.set(key, []);
    return (made.get(key)![base] ??= derive(base, code, content));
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
    workbookCopy.budget,
  );
  workbookCopy.put(path, root);
  return root;
}
