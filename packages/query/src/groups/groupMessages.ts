import type { Message } from '@colonnade/formatters';
import { translator } from '@colonnade/formatters/internal';

/** What groups are called, and why a pivot is refused, in English. */
export const groupMessages = {
  groupBlank: '(Blank)',
  groupQuarter: 'Q{quarter} {year}',
  groupWeek: 'Week of {day}',
  groupBucket: '{from} to under {to}',
  pivotMeasure: '{header} ({total})',
  pivotAll: 'All',
  pivotTooWide:
    'This pivot would have more than {limit} columns. Filter the rows, or pivot by something with fewer values.',
} as const satisfies Record<string, Message>;

export const translateGroups = /* @__PURE__ */ translator(groupMessages);
