import type { Message } from '@colonnade/formatters';

export const rowMessages = {
  noMatches: 'No rows match',
  showAllRows: 'Clear search and filters',
  pages: 'Pages of {label}',
  rowsPerPage: 'Rows per page',
  rowRange: '{from}–{to} of {total}',
  rowRangeOpen: '{from}–{to}',
  rowCount: { one: '{count} row', other: '{count} rows' },
  pageOf: 'Page {page} of {pages}',
  firstPage: 'First page',
  previousPage: 'Previous page',
  nextPage: 'Next page',
  lastPage: 'Last page',
} as const satisfies Record<string, Message>;
