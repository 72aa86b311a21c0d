import type { Context } from '@colonnade/formatters';
import { Archive } from './Archive';
import { readNumberFormats, type NumberReader } from './readNumberFormats';
import { readOutline } from './readOutline';
import { readSharedStrings } from './readSharedStrings';
import type { SheetRows } from './SheetCell';
import { SheetReader } from './SheetReader';

export interface WorkbookOptions extends Context {
  signal?: AbortSignal | undefined;
  /** `unpackedBytes` is over all parts that are read; `cells` is for one sheet, gaps within rows included. */
  limits: { unpackedBytes: number; cells: number };
}

export interface Workbook {
  sheets: { name: string; hidden: boolean }[];
  read(name: string): Promise<SheetRows>;
}

/** Lists a zipped workbook's sheets and reads them on request. A refusal's message is fit to show to the user. */
export async function openWorkbook(bytes: Uint8Array, options: WorkbookOptions): Promise<Workbook> {
  const archive = new Archive(bytes, options);
  if (archive.find('content.xml') ?? archive.find('xl/workbook.bin')) {
    return (await import('./readOtherWorkbook')).openZipped(bytes, archive, options);
  }
  const outline = await readOutline(archive);
  let strings: Promise<string[]> | undefined;
  let formats: Promise<NumberReader[]> | undefined;
  return {
    sheets: outline.sheets.map(({ name, hidden }) => ({ name, hidden })),
    async read(name) {
      const sheet = outline.sheetNamed(name);
      const reader = new SheetReader({
        sheet: sheet.name,
        strings: await (strings ??= readSharedStrings(archive, outline.partOf('sharedStrings'))),
        formats: await (formats ??= readNumberFormats(archive, outline)),
        dateSystem: outline.dateSystem,
        cellLimit: options.limits.cells,
        bytes: archive.find(sheet.path)?.size ?? 0,
        ctx: options,
      });
      await archive.scan(sheet.path, reader);
      return { lines: reader.lines, rows: reader.rows, merges: reader.merges.length > 0 ? reader.merges : undefined };
    },
  };
}
