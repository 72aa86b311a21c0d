import type { Message } from '@colonnade/formatters';
import { editMessages } from '../editing/editMessages';
import { filterMessages } from '../filters/filterMessages';
import { gridMessages } from '../grid/gridMessages';
import { layoutMessages } from '../layout/layoutMessages';
import { formMessages } from '../records/formMessages';
import { rowMessages } from '../rows/rowMessages';
import { selectionMessages } from '../selection/selectionMessages';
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
