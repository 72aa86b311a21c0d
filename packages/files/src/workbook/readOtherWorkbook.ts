// The formats that SheetJS reads for us: .xls, .xlsb, .ods, and a workbook in one XML file. It works in one go and in
// memory, so a file is held to the limits before it gets there.
import { resolveContext, memoize } from '@colonnade/formatters/internal';
import { read, set_cptable, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import type { Archive } from './Archive';
import { lettersOf } from './cellReference';
import { explainOleFile } from './explainOleFile';
import { OdsSurvey } from './OdsSurvey';
import { readerFor } from './readNumberFormats';
import type { Workbook, WorkbookOptions } from './readWorkbook';
import type { Merge, SheetCell, SheetRows } from './SheetCell';
import { asShown } from './SheetReader';
import { translateWorkbook, WorkbookError } from './WorkbookError';
import { XmlScanner } from './XmlScanner';

const MOST_BYTES = 100e6;
const MOST_CELLS = 3e6;

/** SheetJS gives a code for every named format of Excel 2003's XML but this one, whose letters would read as a date. */
const EUROS = '[$€] #,##0.00';

const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
};

function checkSize(size: number, options: WorkbookOptions): void {
  const limit = Math.min(MOST_BYTES, options.limits.unpackedBytes);
  if (size > limit) throw new WorkbookError('workbookTooLarge', options, { megabytes: limit / 1e6 });
}

/** An .xls file. */
export async function openOle(bytes: Uint8Array, options: WorkbookOptions): Promise<Workbook> {
  checkSize(bytes.length, options);
  // Before Excel 97, text was in the writer's code page.
  set_cptable(await import('@e965/xlsx/dist/cpexcel'));
  return parse(bytes, options, () => new Error(explainOleFile(bytes, options)));
}

/** An .ods or .xlsb file. Each part is unpacked once here, since SheetJS would trust the sizes that the zip claims. */
export async function openZipped(bytes: Uint8Array, archive: Archive, options: WorkbookOptions): Promise<Workbook> {
  const parts = archive.entries.filter(({ name }) => /\.(xml|bin|rels|rdf)$/i.test(name));
  checkSize(
    archive.entries.reduce((sum, { size }) => sum + size, 0),
    options,
  );
  const manifest = 'META-INF/manifest.xml';
  if (archive.find(manifest) && (await archive.text(manifest)).includes('encryption-data')) {
    throw new WorkbookError('workbookEncrypted', options);
  }
  const survey = surveyFor(options);
  for (const { name, size } of parts) {
    if (name === 'content.xml') await archive.scan(name, survey);
    else if ((await archive.text(name)).length > size) throw archive.damaged(name);
  }
  const isOds = !!archive.find('content.xml');
  const refusal = () => new WorkbookError('workbookOtherFormat', options, { extension: isOds ? '.ods' : '.xlsb' });
  if (isOds && !survey.isSpreadsheet) throw new WorkbookError('workbookNotFound', options);
  return parse(bytes, options, refusal, survey);
}

/** Excel 2003's XML, or a flat .ods. */
export function openXml(text: string, options: WorkbookOptions): Workbook {
  checkSize(text.length, options);
  const refusal = () => new WorkbookError('workbookOtherFormat', options, { extension: '.xml' });
  const survey = surveyFor(options);
  try {
    new XmlScanner(survey).push(text);
  } catch (error) {
    throw error instanceof SyntaxError ? refusal() : error;
  }
  // It is decoded already, whatever its declaration says.
  return parse(text.trimStart().replace(/^(<\?xml[^>]*?) encoding=["'][^"']*["']/, '$1'), options, refusal, survey);
}

const surveyFor = (options: WorkbookOptions) => new OdsSurvey((...where) => checkCells(...where, options));

function checkCells(count: number, sheet: string, column: number, line: number, options: WorkbookOptions): void {
  const limit = Math.min(MOST_CELLS, options.limits.cells);
  if (count > limit)
    throw new WorkbookError('workbookTooManyCells', options, { sheet, limit, cell: lettersOf(column) + line });
}

function parse(
  data: Uint8Array | string,
  options: WorkbookOptions,
  refusal: () => Error,
  survey?: OdsSurvey,
): Workbook {
  options.signal?.throwIfAborted();
  let book: WorkBook;
  try {
    const type = typeof data === 'string' ? 'string' : 'array';
    book = read(data, {
      type,
      dense: true,
      raw: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      cellFormula: false,
    });
  } catch (error) {
    throw /password|encrypt/i.test(String(error)) ? new WorkbookError('workbookEncrypted', options) : refusal();
  }
  survey?.mend(book);
  const { SheetNames, Sheets, Workbook: settings } = book;
  const sheets = SheetNames.map((name, at) => ({
    name,
    hidden: !!settings?.Sheets?.[at]?.Hidden || !!survey?.hidden.has(name),
  }));
  const system = settings?.WBProps?.date1904 ? 1904 : book.bookType?.endsWith('ods') ? 1899 : 1900;
  const readers = memoize((code: string) =>
    readerFor(code === 'Euro Currency' ? EUROS : code, system, resolveContext(options).locale),
  );

  function cellOf({ t: type, v: value, z: code, w: shown }: CellObject): SheetCell {
    if (type === 'e') return { error: shown?.startsWith('#') ? shown : (ERRORS[Number(value)] ?? '#N/A') };
    if (value instanceof Date) return value.toISOString();
    if (typeof value !== 'number') return value ?? null;
    if (!Number.isFinite(value)) return { error: translateWorkbook('workbookNoResult', options) };
    return readers(String(code ?? ''))?.(asShown(value)) ?? asShown(value);
  }
  return { sheets, read: async (name) => rowsOf(name, Sheets[name], cellOf, options) };
}

function rowsOf(
  name: string,
  sheet: WorkSheet | undefined,
  cellOf: (cell: CellObject) => SheetCell,
  options: WorkbookOptions,
): SheetRows {
  const found: SheetRows = { lines: [], rows: [] };
  let count = 0;
  // Both levels have holes, which `forEach` passes over.
  sheet?.['!data']?.forEach((cells: CellObject[] | undefined, index: number) => {
    const row: SheetCell[] = [];
    cells?.forEach((each, at) => {
      const cell = each ? cellOf(each) : null;
      if (cell === null || cell === '') return;
      checkCells((count += at + 1 - row.length), name, at + 1, index + 1, options);
      while (row.length < at) row.push(null);
      row.push(cell);
    });
    if (row.length === 0) return;
    found.lines.push(index + 1);
    found.rows.push(row);
  });
  const merges = sheet?.['!merges']?.filter(({ s, e }) => e.r > s.r).map(({ s, e }): Merge => [s.c, s.r + 1, e.r + 1]);
  return { ...found, merges };
}
