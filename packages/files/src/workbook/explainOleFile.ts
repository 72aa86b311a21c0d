import type { Context } from '@colonnade/formatters';
import { translateWorkbook } from './WorkbookError';

const directoryEntrySize = 128;

/** Whether the bytes are an OLE container, which holds old Office files and encrypted new ones. */
export function isOleFile(bytes: Uint8Array): boolean {
  return [0xd0, 0xcf, 0x11, 0xe0].every((byte, at) => bytes[at] === byte);
}

/** Says why an OLE container cannot be read: it is an encrypted workbook, a Word file or an old .xls. */
export function explainOleFile(bytes: Uint8Array, ctx: Context): string {
  if (hasStream(bytes, 'EncryptedPackage')) return translateWorkbook('workbookEncrypted', ctx);
  if (hasStream(bytes, 'WordDocument') && !hasStream(bytes, 'Workbook')) {
    return translateWorkbook('workbookOtherFormat', ctx, { extension: '.doc' });
  }
  return translateWorkbook('workbookOldFormat', ctx);
}

// Directory entries are aligned and start with their UTF-16 name, so no sector chain has to be followed.
function hasStream(bytes: Uint8Array, name: string): boolean {
  for (let entry = 0; entry < bytes.length; entry += directoryEntrySize) {
    let at = 0;
    while (at < name.length && bytes[entry + at * 2] === name.charCodeAt(at) && !bytes[entry + at * 2 + 1]) at++;
    if (at === name.length) return true;
  }
  return false;
}
