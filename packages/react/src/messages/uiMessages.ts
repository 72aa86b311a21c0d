import type { Message } from '@colonnade/formatters';
import { tableMessages } from './tableMessages';

export const uiMessages = {
  ...tableMessages,

  search: 'Search',
  searchTable: 'Search {label}',
  clearSearch: 'Clear search',
  noMatches: 'No rows match',
  showAllRows: 'Clear search and filters',
  cellFailed: 'Cannot be shown',
  popupFailed: 'This could not be loaded. Check the connection and try again.',

  filterBy: 'Filter by {header}',
  removeFilter: 'Remove the {header} filter',
  clearFilters: 'Clear all',

  pages: 'Pages of {label}',
  rowsPerPage: 'Rows per page',
  rowRange: '{from}–{to} of {total}',
  rowRangeOpen: '{from}–{to}',
  loading: 'Loading…',
  rowCount: { one: '{count} row', other: '{count} rows' },
  pageOf: 'Page {page} of {pages}',
  firstPage: 'First page',
  previousPage: 'Previous page',
  nextPage: 'Next page',
  lastPage: 'Last page',

  choose: 'Select…',
  clear: 'Clear',
  noOptions: 'No matching options',
} as const satisfies Record<string, Message>;
