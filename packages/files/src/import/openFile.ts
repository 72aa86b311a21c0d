import type { Workbook } from '../workbook/readWorkbook';
import { decodeText, markedEncoding, type Decoded } from './decodeText';
import type { IsKnown } from './findHeader';
import { importMessage } from './importMessages';
import { limitsOf, type ReadOptions } from './ImportOptions';
import { readCsv } from './readCsv';
import type { Cells, Sheet } from './Sheet';

/** A file whose format is known. Pass it to `readSheet`. */
export interface OpenedFile {
  format: 'csv' | 'workbook';
  /** Set for a file of text: how it was decoded, and whether its own bytes said so. */
  encoding?: Omit<Decoded, 'text'> & { isMarked: boolean };
  /** A CSV file has one sheet, with an empty name. */
  sheets: readonly { name: string; hidden: boolean }[];
  /** Every row of a sheet, titles and header included. */
  read(name: string, isKnown: IsKnown, options: ReadOptions): Promise<Cells & Pick<Sheet, 'csv'>>;
}

// A CSV header may start with a bracket too, as in `<18,18-65`.
const MARKUP =
  /^\s*<(\?xml|!|(html|head|body|meta|style|title|link|script|table|div|span|center|font|form|p|b|br|h[1-6]|Workbook)[\s>/])/i;

/** Stage 1: finds a file's format from its bytes, and lists its sheets. It rejects with a worded error. */
export async function openFile(blob: Blob, options: ReadOptions = {}): Promise<OpenedFile> {
  if (typeof blob?.arrayBuffer !== 'function') {
    throw new TypeError('Colonnade: an import reads a Blob or a File. Wrap text or bytes in new Blob([…]).');
  }
  options.signal?.throwIfAborted();
  const { fileBytes, unpackedBytes, cells } = limitsOf(options);
  if (blob.size > fileBytes) throw new Error(importMessage('fileOverSize', options, { limit: fileBytes / 1e6 }));
  const bytes = new Uint8Array(await blob.arrayBuffer());
  const startsWith = (...start: number[]) => start.every((byte, at) => bytes[at] === byte);

  const { locale, timeZone, messages, signal } = options;
  const setting = { locale, timeZone, messages, signal, limits: { unpackedBytes, cells } };
  const opened = (book: Workbook): OpenedFile => ({
    format: 'workbook',
    sheets: book.sheets,
    read: (name) => book.read(name),
  });

  // Excel 2 to 4 wrote their records with no container.
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0) || [0, 2, 4].some((version) => startsWith(9, version, version ? 6 : 4, 0))) {
    return opened(await (await import('../workbook/readOtherWorkbook')).openOle(bytes, setting));
  }
  if (startsWith(0x50, 0x4b, 3, 4) || startsWith(0x50, 0x4b, 5, 6)) {
    return opened(await (await import('../workbook/readWorkbook')).openWorkbook(bytes, setting));
  }

  const { text, ...decoded } = await decodeText(bytes, options);
  const encoding = { ...decoded, isMarked: markedEncoding(bytes) !== undefined };
  if (MARKUP.test(text.slice(0, 4096))) {
    const book = /<(\w+:)?Workbook\s[^>]*urn:schemas-microsoft-com:office:spreadsheet|<office:document\b/.test(
      text.slice(0, 8192),
    )
      ? (await import('../workbook/readOtherWorkbook')).openXml(text, setting)
      : await (await import('../workbook/readHtmlTables')).openHtml(text, setting);
    if (book.sheets.length === 0) throw new Error(importMessage('fileIsNoTable', options));
    return { ...opened(book), encoding };
  }
  const hasMark = markedEncoding(bytes) === 'utf-8';
  return {
    format: 'csv',
    encoding,
    sheets: [{ name: '', hidden: false }],
    async read(_, isKnown, later) {
      const { delimiter, ...found } = await readCsv(text, isKnown, { ...options, ...later });
      return { ...found, csv: { delimiter, hasMark } };
    },
  };
}
