import type { Message } from '@colonnade/formatters';

export const filterMessages = {
  filterBy: 'Filter by {header}',
  removeFilter: 'Remove the {header} filter',
  clearFilters: 'Clear all',
} as const satisfies Record<string, Message>;
