import { decodeText, markedEncoding } from './decodeText';
import type { IsKnown } from './findHeader';
import { importMessage } from './importMessages';
import { limitsOf, type ReadOptions } from './ImportOptions';
import { readCsv } from './readCsv';
import type { Cells, Sheet } from './Sheet';

/** A file whose format is known. Pass it to `readSheet`. */
export interface OpenedFile {
  format: 'csv' | 'xlsx';
  /** A CSV file has one sheet, with an empty name. */
  sheets: readonly { name: string; hidden: boolean }[];
  /** Every row of a sheet, titles and header included. */
  read(name: string, isKnown: IsKnown, options: ReadOptions): Promise<Cells & Pick<Sheet, 'csv'>>;
}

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

  if (startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
    const { explainOleFile } = await import('../workbook/readWorkbook');
    throw new Error(explainOleFile(bytes, options));
  }
  if (startsWith(0x50, 0x4b, 3, 4) || startsWith(0x50, 0x4b, 5, 6)) {
    const { openWorkbook } = await import('../workbook/readWorkbook');
    const { locale, timeZone, messages, signal } = options;
    const book = await openWorkbook(bytes, { locale, timeZone, messages, signal, limits: { unpackedBytes, cells } });
    return { format: 'xlsx', sheets: book.sheets, read: (name) => book.read(name) };
  }

  const text = await decodeText(bytes, options);
  const hasMark = markedEncoding(bytes) === 'utf-8';
  return {
    format: 'csv',
    sheets: [{ name: '', hidden: false }],
    async read(_, isKnown, later) {
      const { delimiter, ...found } = await readCsv(text, isKnown, { ...options, ...later });
      return { ...found, csv: { delimiter, hasMark } };
    },
  };
}
