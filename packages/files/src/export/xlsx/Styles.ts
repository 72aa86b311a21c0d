import type { Align } from '@colonnade/columns/internal';
import { escapeXml } from './escapeXml';
import { spreadsheetPart } from './packageParts';

/** How a cell looks, beyond its number format. */
export interface Look {
  role?: 'header' | 'group' | 'total';
  align?: Align | undefined;
  wraps?: boolean;
  /** It needs an `align` other than the centre. */
  indent?: number;
}

const BUILT_IN = new Map([
  ['General', 0],
  ['0', 1],
  ['0.00', 2],
  ['#,##0', 3],
  ['#,##0.00', 4],
  ['0%', 9],
  ['0.00%', 10],
  ['@', 49],
]);
const FIRST_CUSTOM = 164;
// Excel takes between 200 and 250 number formats, depending on its language.
const MOST_FORMATS = 200;

const FONT = '<sz val="11"/><name val="Calibri"/><family val="2"/>';
const RULE = 'style="thin"><color rgb="FF9CA3AF"/>';
const FIXED =
  `<fonts count="2"><font>${FONT}</font><font><b/>${FONT}</font></fonts>` +
  '<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>' +
  '<fill><patternFill patternType="solid"><fgColor rgb="FFF3F4F6"/></patternFill></fill></fills>' +
  '<borders count="3"><border><left/><right/><top/><bottom/><diagonal/></border>' +
  `<border><left/><right/><top/><bottom ${RULE}</bottom><diagonal/></border>` +
  `<border><left/><right/><top ${RULE}</top><bottom/><diagonal/></border></borders>` +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>';
const ROLES = {
  body: 'fontId="0" fillId="0" borderId="0"',
  header: 'fontId="1" fillId="2" borderId="1" applyFont="1" applyFill="1" applyBorder="1"',
  group: 'fontId="1" fillId="0" borderId="0" applyFont="1"',
  total: 'fontId="1" fillId="0" borderId="2" applyFont="1" applyBorder="1"',
};

/** The cell styles of a workbook, gathered as its cells ask for them. */
export class Styles {
  private readonly formats = new Map<string, number>();
  private readonly styles = new Map<string, number>();
  private readonly isRightToLeft: boolean;

  constructor(isRightToLeft: boolean) {
    this.isRightToLeft = isRightToLeft;
    this.index('General', {});
  }

  /** Whether Excel would still open the workbook with this number format in it. */
  hasRoomFor(code: string): boolean {
    return this.formats.size < MOST_FORMATS || this.formats.has(code) || BUILT_IN.has(code);
  }

  index(code: string, { role, align, wraps, indent }: Look): number {
    const format = BUILT_IN.get(code) ?? FIRST_CUSTOM + indexIn(this.formats, code);
    const side = align === 'center' ? align : (align === 'start') === this.isRightToLeft ? 'right' : 'left';
    const alignment =
      (align ? ` horizontal="${side}"` : '') + (wraps ? ' wrapText="1"' : '') + (indent ? ` indent="${indent}"` : '');
    const start = `<xf numFmtId="${format}" ${ROLES[role ?? 'body']} xfId="0" applyNumberFormat="1"`;
    return indexIn(this.styles, alignment ? `${start} applyAlignment="1"><alignment${alignment}/></xf>` : `${start}/>`);
  }

  toXml(): string {
    const formats = [...this.formats].map(
      ([code, at]) => `<numFmt numFmtId="${FIRST_CUSTOM + at}" formatCode="${escapeXml(code)}"/>`,
    );
    return spreadsheetPart(
      'styleSheet',
      (formats.length > 0 ? `<numFmts count="${formats.length}">${formats.join('')}</numFmts>` : '') +
        `${FIXED}<cellXfs count="${this.styles.size}">${[...this.styles.keys()].join('')}</cellXfs>` +
        '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
    );
  }
}

function indexIn(seen: Map<string, number>, key: string): number {
  if (!seen.has(key)) seen.set(key, seen.size);
  return seen.get(key)!;
}
