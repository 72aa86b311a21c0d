import { resolveContext } from '@colonnade/formatters/internal';
import type { Archive } from './Archive';
import { readRelationships } from './readRelationships';
import { unescapeText } from './RichText';
import { WorkbookError } from './WorkbookError';

/** How days are counted. `1900` has Excel's 29 February 1900; `1899` is the same count without it. */
export type DateSystem = 1899 | 1900 | 1904;

export interface OutlineSheet {
  name: string;
  hidden: boolean;
  path: string;
}

/** A workbook's table of contents. */
export interface Outline {
  path: string;
  /** Worksheets only: a chart sheet has no cells. */
  sheets: OutlineSheet[];
  dateSystem: DateSystem;
  partOf(kind: string): string | undefined;
  sheetNamed(name: string): OutlineSheet;
}

const otherFormats = [
  ['.xlsb', /^xl\/workbook\.bin$/],
  ['.docx', /^word\//],
  ['.pptx', /^ppt\//],
  ['.numbers', /\.iwa$|(^|\/)Index\.zip$/],
  ['.ods', /^content\.xml$/],
] as const;

export async function readOutline(archive: Archive): Promise<Outline> {
  const ctx = archive.options;
  const main = (await readRelationships(archive, '')).find(({ kind }) => kind === 'officeDocument');
  const path = main?.path ?? 'xl/workbook.xml';
  if (!archive.find(path) || /\.bin$|^(word|ppt)\//i.test(path)) throw notAWorkbook(archive);

  const related = await readRelationships(archive, path);
  const byId = new Map(related.map((part) => [part.id, part]));
  const sheets: OutlineSheet[] = [];
  const seen = new Set<unknown>();
  let dateSystem: DateSystem = 1900;
  await archive.scan(path, {
    open(name, tag) {
      if (name === 'workbookPr') {
        if (/^(1|true)$/.test(tag.get('date1904') ?? '')) dateSystem = 1904;
        else if (/^(0|false)$/.test(tag.get('dateCompatibility') ?? '')) dateSystem = 1899;
      } else if (name === 'sheet') {
        const part = byId.get(tag.get('id'));
        if (part?.kind !== 'worksheet') return;
        const entry = archive.find(part.path) ?? part;
        if (seen.has(entry)) return;
        seen.add(entry);
        const hidden = /hidden$/i.test(tag.get('state') ?? '');
        sheets.push({ name: unescapeText(tag.get('name') ?? ''), hidden, path: part.path });
      }
    },
  });
  if (sheets.length === 0) throw archive.damaged(path);

  return {
    path,
    sheets,
    dateSystem,
    partOf: (kind) => related.find((part) => part.kind === kind && archive.find(part.path))?.path,
    sheetNamed(name) {
      const sheet =
        sheets.find((each) => each.name === name) ??
        sheets.find((each) => each.name.toLowerCase() === name.toLowerCase());
      if (sheet) return sheet;
      const names = new Intl.ListFormat(resolveContext(ctx).locale).format(sheets.map((each) => `"${each.name}"`));
      throw new WorkbookError('workbookUnknownSheet', ctx, { sheet: name, sheets: names });
    },
  };
}

function notAWorkbook({ entries, options }: Archive): WorkbookError {
  const extension = otherFormats.find(([, sign]) => entries.some(({ name }) => sign.test(name)))?.[0];
  return extension
    ? new WorkbookError('workbookOtherFormat', options, { extension })
    : new WorkbookError('workbookNotFound', options);
}
