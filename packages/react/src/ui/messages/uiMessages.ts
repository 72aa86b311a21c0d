import type { Message } from '@colonnade/formatters';
import { editMessages } from './editMessages';
import { filterMessages } from './filterMessages';
import { formMessages } from './formMessages';
import { gridMessages } from './gridMessages';
import { layoutMessages } from './layoutMessages';
import { rowMessages } from './rowMessages';
import { selectionMessages } from './selectionMessages';
import { tableMessages } from './tableMessages';

/** What the components say, in English. */
export const uiMessages = {
  search: 'Search',
  searchTable: 'Search {label}',
  clearSearch: 'Clear search',
  loading: 'Loading…',
  popupFailed: 'This could not be loaded. Check the connection and try again.',
  choose: 'Select…',
  clear: 'Clear',
  noOptions: 'No matching options',
  cancel: 'Cancel',
  close: 'Close',
  retry: 'Retry',
  save: 'Save',

  ...tableMessages,
  ...gridMessages,
  ...rowMessages,
  ...filterMessages,
  ...layoutMessages,
  ...selectionMessages,
  ...editMessages,
  ...formMessages,

  importButton: 'Import',
  exportButton: 'Export',
} as const satisfies Record<string, Message>;
