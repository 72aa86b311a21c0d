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
  /** Lets the user group the rows and choose each column's total. A query that has `groupBy` works without it. */
  groupable?: boolean;
  /** Lets the user split the totals into columns, as well as group. A query that has `pivotBy` works without it. */
  pivotable?: boolean;
  /** The open groups or rows of a tree, when you keep them. */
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
