import { translator } from '@colonnade/formatters/internal';
import type { Message } from '@colonnade/formatters';

/** What exports say, in English. */
export const exportMessages = {
  exportCellFailed: 'Row {row}, {column}: the value could not be read. {reason}',
  exportTextTooLong:
    'Cell {cell}, {column}: the text has {length} characters, and an Excel cell holds {limit}. Export as CSV instead.',
  exportTooManyColumns: 'There are {columns} columns, and an Excel sheet holds {limit}. Export as CSV instead.',
  exportTooLarge: 'The workbook would be larger than 4 GB. Export fewer rows, or as CSV.',
  exportNoColumns: 'There are no columns to export.',
  exportGroupOmitted: '{column} cannot be exported, so neither can its groups. Group by something else.',
  exportTooManyGroups: 'There are more than {limit} groups to export. Filter the rows, or group by less.',
  exportSheetName: 'Data',
  exportListsSheetName: 'Lists',
  exportTotalLabel: 'Total',
} as const satisfies Record<string, Message>;

export const translateExport = /* @__PURE__ */ translator(exportMessages);
