import type { Archive } from '../workbook/Archive';
import { RichText, unescapeText } from '../workbook/RichText';
import type { XmlElement } from './XmlElement';

/** What a template's cells hold, as far as filling it needs to know. */
export interface CellContents {
  /** Whether a cell has a formula, or a value other than spaces. */
  isInUse(cell: XmlElement | undefined): boolean;
  /** The text of a cell of the header line. */
  headerText(cell: XmlElement | undefined): string;
}

const sharedIndex = (cell: XmlElement | undefined) =>
  cell?.get('t') === 's' ? Number(cell.first('v')?.text || NaN) : NaN;

const ownText = (cell: XmlElement | undefined) => unescapeText((cell?.first('is') ?? cell?.first('v'))?.text ?? '');

/** Keeps the shared strings of `headerCells`. Of the others, which may be millions, it notes only which are blank. */
export async function readContents(
  archive: Archive,
  path: string | undefined,
  headerCells: XmlElement[],
): Promise<CellContents> {
  const texts = new Map(headerCells.map((cell) => [sharedIndex(cell), ownText(cell)]));
  const blanks = new Uint8Array(Math.ceil(((path && archive.find(path)?.size) || 0) / '<si/>'.length));
  const rich = new RichText();
  let index = 0;
  if (path !== undefined) {
    await archive.scan(path, {
      open: (name) => rich.open(name),
      text: (text) => rich.text(text),
      close(name) {
        if (name !== 'si') return rich.close(name);
        const text = rich.take();
        if (texts.has(index)) texts.set(index, text);
        blanks[index++] = Number(text.trim() === '');
      },
    });
  }
  return {
    isInUse: (cell) => cell?.first('f') !== undefined || (ownText(cell).trim() !== '' && !blanks[sharedIndex(cell)]),
    headerText: (cell) => (Number.isNaN(sharedIndex(cell)) ? ownText(cell) : (texts.get(sharedIndex(cell)) ?? '')),
  };
}
