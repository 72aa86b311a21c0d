import type { Context } from '@colonnade/formatters';
import type { Archive } from '../workbook/Archive';
import type { Outline } from '../workbook/readOutline';
import { WorkbookError } from '../workbook/WorkbookError';

const megabytes = 256;
export const limits = { unpackedBytes: megabytes * 2 ** 20 };

/** Refuses a template by the sizes that its zip declares, before any large part is unpacked. */
export function checkDeclaredSize(archive: Archive, outline: Outline): void {
  const paths = [...outline.sheets.map(({ path }) => path), outline.partOf('styles'), outline.partOf('sharedStrings')];
  const size = paths.reduce((sum, path) => sum + ((path && archive.find(path)?.size) || 0), 0);
  if (size > limits.unpackedBytes) throw new WorkbookError('workbookTooLarge', archive.options, { megabytes });
}

/** Counts XML that is held as elements, which take ten times the memory of their text or more. */
export class XmlBudget {
  private characters = 64 * 2 ** 20;
  private elements = 1_000_000;
  private readonly ctx: Context;

  constructor(ctx: Context) {
    this.ctx = ctx;
  }

  spend(characters: number, elements: number): void {
    this.characters -= characters;
    this.elements -= elements;
    if (this.characters < 0 || this.elements < 0) throw new WorkbookError('templateTooComplex', this.ctx);
  }
}
