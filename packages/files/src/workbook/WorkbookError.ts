import type { Context } from '@colonnade/formatters';
import { translator, type MessageParams } from '@colonnade/formatters/internal';
import { workbookMessages } from './workbookMessages';

export const translateWorkbook = translator(workbookMessages);

/** Why a workbook cannot be read, in words for the person who chose it. */
export class WorkbookError extends Error {
  constructor(key: keyof typeof workbookMessages, ctx: Context, params?: MessageParams) {
    super(translateWorkbook(key, ctx, params));
  }
}
