import type { Message } from '@colonnade/formatters';

export const rowMessages = {
  noMatches: 'No rows match',
  showAllRows: 'Clear search and filters',
  rowsFailed: 'The rows could not be loaded.',
  rowsNotLoaded: 'Nothing to show yet',
  pages: 'Pages of {label}',
  rowsPerPage: 'Rows per page',
  rowRange: '{from}–{to} of {total}',
  rowRangeOpen: '{from}–{to}',
  rowCount: { one: '{count} row', other: '{count} rows' },
  pageOf: 'Page {page} of {pages}',
  pageOpen: 'Page {page}',
  rowCountOpen: { one: 'At least {count} row', other: 'At least {count} rows' },
  firstPage: 'First page',
  previousPage: 'Previous page',
  nextPage: 'Next page',
  lastPage: 'Last page',
} as const satisfies Record<string, Message>;
