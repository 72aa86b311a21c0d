import { escapeXml } from './escapeXml';
import type { ZipPart } from './zipBytes';

/** A sheet that has been written. `filter` is the range under its filter buttons. */
export interface SheetEntry {
  name: string;
  filter?: string | undefined;
  isHidden?: boolean;
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = 'application/vnd.openxmlformats-';

export const partStart = (root: string) =>
  `${DECLARATION}<${root} xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${RELATIONS}">`;

export const spreadsheetPart = (root: string, content: string) => `${partStart(root)}${content}</${root}>`;

/** The path, under `xl/`, of the sheet at an index from 0. */
export const sheetPath = (index: number) => `worksheets/sheet${index + 1}.xml`;

/** A range on a named sheet, for a formula. */
export const sheetRange = (name: string, range: string) =>
  escapeXml(`'${name.replaceAll("'", "''")}'!${range.replace(/[A-Z]+|\d+/g, '$$$&')}`);

/** The parts that tie sheets and styles into a workbook. */
export function packageParts(sheets: readonly SheetEntry[]): ZipPart[] {
  const entries = sheets.map(
    ({ name, isHidden }, at) =>
      `<sheet name="${escapeXml(name)}" sheetId="${at + 1}"${isHidden ? ' state="hidden"' : ''} r:id="rId${at + 1}"/>`,
  );
  const filters = sheets
    .map(({ name, filter }, at) =>
      filter
        ? `<definedName name="_xlnm._FilterDatabase" localSheetId="${at}" hidden="1">${sheetRange(name, filter)}</definedName>`
        : '',
    )
    .join('');
  const workbook = `<bookViews><workbookView/></bookViews><sheets>${entries.join('')}</sheets>${filters && `<definedNames>${filters}</definedNames>`}`;

  const members: [type: string, path: string][] = sheets.map((_, at) => ['worksheet', sheetPath(at)]);
  members.push(['styles', 'styles.xml']);
  const overrides = [['sheet.main', 'workbook.xml'], ...members].map(
    ([type, path]) =>
      `<Override PartName="/xl/${path}" ContentType="${TYPES}officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const types =
    `${DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
    `<Default Extension="rels" ContentType="${TYPES}package.relationships+xml"/>` +
    `<Default Extension="xml" ContentType="application/xml"/>${overrides.join('')}</Types>`;

  return [
    ['xl/workbook.xml', [spreadsheetPart('workbook', workbook)]],
    ['xl/_rels/workbook.xml.rels', [relationships(members)]],
    ['_rels/.rels', [relationships([['officeDocument', 'xl/workbook.xml']])]],
    ['[Content_Types].xml', [types]],
  ];
}

function relationships(targets: [type: string, path: string][]): string {
  const items = targets.map(
    ([type, path], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `${DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}
