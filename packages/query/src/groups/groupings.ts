import type { Column } from '@colonnade/columns';
import { isDated } from '@colonnade/columns/internal';
import { PERIODS, type Grouping } from '../Query';

/** Whether a column can be grouped in that way. A list cannot be at all: its row would be in several groups. */
export function canGroup<Row>({ type }: Column<Row>, by?: Grouping['by']): boolean {
  if (by === undefined) return type.kind !== 'list';
  return typeof by === 'number'
    ? type.kind === 'number' && by > 0 && by < Infinity
    : isDated(type) && PERIODS.includes(by);
}
