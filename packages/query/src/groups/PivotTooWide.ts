import type { Context } from '@colonnade/formatters';
import { translateGroups } from './groupMessages';

/** The most combinations of `pivotBy` keys. Each is a column for every total, and a figure in every group. */
export const MOST_PIVOT_COLUMNS = 500;

/** Its message is for the user, who can mend the cause. */
export class PivotTooWide extends RangeError {
  constructor(ctx: Context, limit = MOST_PIVOT_COLUMNS) {
    super(translateGroups('pivotTooWide', ctx, { limit }));
  }
}
