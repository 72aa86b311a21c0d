import { sameData } from '@colonnade/columns/internal';
import { useState } from 'react';
import {
  codeHook,
  Failure,
  Store,
  useBrowserLayoutEffect,
  useControlled,
  useEvent,
  useStore,
  useTranslate,
} from '../../../ui';
import type { Feature } from '../../grid/Feature';
import type { Expanded, Expansion } from '../../state/nesting/Expansion';
import type { TableState } from '../../state/store';
import type { GroupingParts } from './groupingFeatures';
import type { GroupingSession } from './GroupingSession';

/** The props for groups, pivots and what is open in them or in a tree. */
export interface GroupingOptions {
  /**
   * Lets the user group the rows and choose each column's total. A query that has `groupBy` works without it.
   *
   * The menu of a level's chip changes its period or width.
   *
   * - Sorting. A sort on a grouped column orders its groups. One on a column with a `total` orders the groups by
   *   that total, and their rows too. The menu above the labels sorts by size.
   * - Selecting. A group's checkbox ticks its matching rows. On a source, that is at most 10,000.
   * - Editing. A paste passes over the lines of groups. A row moves to its new group when it is saved.
   * - Paging. A page counts lines, groups included. The groups that a page starts in are repeated at its top. In a
   *   scrolling table, the first four levels stick under the header.
   *
   * On a source, levels are fetched as they come into view, 100 lines at a time. Until all open levels have loaded, the
   * number of pages is an estimate. A jump to a far page first fetches the levels before it, unless that takes over 100
   * requests.
   */
  groupable?: boolean;
  /**
   * Lets the user split the totals into columns, as well as group. A query that has `pivotBy` works without it.
   *
   * The "Figures" menu chooses the totals. A pivot has at most 500 combinations of `pivotBy` keys.
   */
  pivotable?: boolean;
  /**
   * The open groups or rows of a tree, when you keep them.
   *
   * A group is named by its keys from the top, and a tree's row by its id. The state survives new rows, a refresh and a
   * sort. Links and saved views do not keep it.
   */
  expanded?: Expanded;
  /** What is open to start with, when the table keeps it: `true` for everything, or a number of levels. */
  defaultExpanded?: Expanded;
  /** Called with the whole new state on each change. */
  onExpandedChange?: (expanded: Expansion) => void;
}

export type GroupedTable<Row> = TableState<Row, GroupingOptions>;

const useCode = /* @__PURE__ */ codeHook(() => import('./groupingFeatures'));
const NO_SESSION = /* @__PURE__ */ new Store(undefined);

/** A table as groups, a pivot or a tree. The code is fetched only by a table that asks for one. */
export function useGrouping<Row, Options>(flat: TableState<Row, GroupingOptions & Options>) {
  const { options, isNested } = flat;
  const translate = useTranslate();
  const { code, retry } = useCode(isNested || !!options.groupable || !!options.pivotable);
  // Only an `Expansion` is ever sent.
  const onChange = options.onExpandedChange as (expanded: Expanded) => void;
  const { value, update } = useControlled(options.expanded, options.defaultExpanded ?? false, onChange, sameData);

  const [session, setSession] = useState<GroupingSession<Row>>();
  if (code && !session) setSession(new code.GroupingSession(update));
  const view = useStore<ReturnType<GroupingSession<Row>['getState']>>(session ?? NO_SESSION);
  useBrowserLayoutEffect(() => session?.follow(flat, value, view));
  useBrowserLayoutEffect(() => session?.stop, [session]);

  const table = isNested && view ? { ...flat, ...view.over(flat) } : flat;
  return {
    table,
    reveal: useEvent((key: string) => session?.reveal(key)),
    /** The table's features, with this one among them. */
    among(features: Feature<Row>[], parts: Omit<GroupingParts<Row>, 'session'>): Feature<Row>[] {
      if (code && session) return code.groupingFeatures(features, { ...parts, session });
      return [
        ...features,
        { slots: { aboveGrid: retry && <Failure text={translate('popupFailed')} onRetry={retry} /> } },
      ];
    },
  };
}
