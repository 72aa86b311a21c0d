import { errorMessage } from '@colonnade/columns/internal';
import { hasConditions, sameConditions } from '@colonnade/query/internal';
import { useEffect, useState } from 'react';
import {
  Failure,
  sameItems,
  shortcutOf,
  useControlled,
  useEvent,
  useStable,
  useTranslate,
  widgetsIn,
} from '../../../ui';
import { positionOf } from '../../grid/CellPosition';
import type { Feature, GridHandle } from '../../grid/Feature';
import { recordAt } from '../../state/rows/RowModel';
import type { TableState } from '../../state/store';
import { BulkBar } from './BulkBar';
import { NO_SELECTION, type RowSelection } from './RowSelection';
import { SeenRows } from './SeenRows';
import { allOf, pageRecords, selectedBatches } from './selectedBatches';
import { allowedIn, holds } from './selectionChanges';
import { TickBox } from './TickBox';
import { useSelectedCount } from './useSelectedCount';
import { useTicking } from './useTicking';

/** The props that let a table's rows be selected. */
export interface SelectionOptions<Row> {
  /**
   * Gives each row a checkbox, or says which rows can be selected. `bulkActions` and the other selection props imply
   * it.
   *
   * With a function, the header checkbox, ranges, counts and bulk actions all skip the other rows. A server cannot run
   * your function, so "select all" then lists the rows in `ids`. From a source, it refuses when more than 10,000 rows
   * match.
   *
   * With `paging="scroll"`, groups or a tree, the header checkbox selects all matching rows. The selection bar covers
   * one line of the toolbar, so the grid does not move.
   */
  selectable?: boolean | ((row: Row) => boolean);
  /**
   * With `single`, selecting a row lets go of the last. By default `multiple`.
   *
   * With `single`, rows have radio buttons, and a click on a row selects it.
   */
  selectionMode?: 'single' | 'multiple';
  /** The selected rows, when you keep them. */
  selection?: RowSelection;
  /** The rows selected to start with, when the table keeps them. */
  defaultSelection?: RowSelection;
  /**
   * Called with the whole new selection on each change, also when a selected row has gone.
   *
   * An id that is no longer in `rows` leaves the selection, and `onSelectionChange` hears of it. While `rows` is
   * `undefined` or empty, the count is 0 and the selection is kept.
   *
   * With a `source`, the selected ids are looked up after each refresh. If `rowId` names a column that can be filtered,
   * up to 100 ids take one `in` request. Otherwise the table reads about the first 1,000 rows. If there are more, it
   * looks around the places where up to ten of the other rows were ticked, and drops a row that is missing there when
   * the total has fallen or is unknown.
   */
  onSelectionChange?: (selection: RowSelection) => void;
}

/** A table's selection, and the means to change it. */
export interface SelectionState<Row> {
  /** The selected rows, as ids or as a query with exceptions. */
  readonly selection: RowSelection;
  /** Replaces the selection. `{ ids: [] }` clears it. */
  readonly setSelection: (selection: RowSelection) => void;
  /** How many rows are selected. `undefined` when all matching rows are, and their total is not known. */
  readonly selectedCount: number | undefined;
  /** The selected rows in the table's order. From a source, it fetches those that are not at hand. */
  readonly selectedRows: () => Promise<Row[]>;
}

export function useSelection<Row>(
  table: TableState<Row, SelectionOptions<Row> & { [Name in 'bulkActions' | 'rowHref' | 'rowDetail']?: unknown }>,
  getGrid: () => GridHandle<Row> | undefined,
) {
  const { rows, result, idOf, options } = table;
  const { selection: given, defaultSelection, onSelectionChange, bulkActions, selectable, selectionMode } = options;
  const translate = useTranslate();
  if (given !== undefined) checked(given);
  const held = useControlled(given, () => checked(defaultSelection ?? NO_SELECTION), onSelectionChange, sameSelection);
  const selection = useStable(held.value, sameSelection);
  const { ids, matching } = selection;
  const [seen] = useState(() => new SeenRows<Row>());
  useEffect(() => {
    if (ids.length === 0 && !matching) seen.clear();
  }, [ids, matching, seen]);

  const { count, matches } = useSelectedCount(table, selection, held.update, seen);
  const ticking = useTicking(table, held.expected, (next) => held.update(() => next), seen);
  const { toggle, selectAll, isWorking, failure } = ticking;
  const setSelection = useEvent((next: RowSelection) => {
    ticking.stop();
    held.update(() => checked(next));
  });
  const state: SelectionState<Row> = {
    selection,
    setSelection,
    selectedCount: count,
    selectedRows: useEvent(() => allOf(selectedBatches(table, selection, new AbortController().signal))),
  };
  if (!(selectable ?? (bulkActions || given || defaultSelection || onSelectionChange || selectionMode)))
    return { state, isWorking, feature: {} };

  const isShown = sameConditions(result.criteria, matching?.query);
  const [allows, isSingle] = [allowedIn<Row>(options), selectionMode === 'single'];
  const matcher = { idOf, allows, matches: isShown ? (row: Row) => !rows.isAncestorOnly?.(row) : matches };
  const hasListed = sameConditions(ticking.listed?.criteria, result.criteria) && sameItems(ticking.listed!.ids, ids);
  const hasAll = hasListed || (matching?.except.length === 0 && (isShown || !hasConditions(matching.query)));
  const shown = pageRecords(table);
  const onPage = allows ? shown?.filter(({ row }) => allows(row)) : shown;
  const ticked = onPage?.filter(({ row }) => holds(selection, row, matcher)).length;
  const isSome = (ticked ?? count) !== 0;
  const isAll = isSome && (onPage ? ticked === onPage.length : hasAll);
  const scrolls = options.paging === 'scroll' || rows.isNested;

  /** Ticks the page or, in a scrolling or nested grid, all matching rows. */
  function toggleAll(): void {
    if (isAll && isShown) setSelection({ ids });
    else if (scrolls && !isAll) selectAll();
    else if (onPage) ticking.setRows(onPage, !isAll);
    else if (isAll) setSelection(NO_SELECTION);
  }

  const feature: Feature<Row> = {
    control: {
      name: 'select',
      header: isSingle ? (
        translate('selectionHeader')
      ) : (
        <TickBox
          label={translate(scrolls ? 'selectAllRows' : 'selectPageRows')}
          state={isAll || (isSome && 'mixed')}
          disabled={result.total === 0 || onPage?.length === 0}
          onToggle={toggleAll}
        />
      ),
    },
    decorateRow({ row, offset }) {
      if (offset === undefined) return undefined;
      const isSelected = holds(selection, row, matcher);
      const isBarred = !!allows && !allows(row);
      return {
        inputs: [isSelected, isBarred, isSingle],
        attributes: { 'aria-selected': isSelected },
        control: (name, index) => (
          <TickBox
            label={translate('selectRow', { name })}
            state={isSelected}
            disabled={isBarred}
            isSingle={isSingle}
            onToggle={(extend) => toggle(index, extend)}
          />
        ),
      };
    },
    onOpenRow({ row }, event, cell) {
      const opensOtherwise = options.rowHref ?? options.rowDetail ?? event.type === 'auxclick';
      if (isSingle && !opensOtherwise && !holds(selection, row, matcher)) toggle(positionOf(cell, 0).row, false);
    },
    onKey(event, cell, { focus: { active } }) {
      const { key, altKey, shiftKey, target, nativeEvent } = event;
      if (target !== cell || altKey || nativeEvent.isComposing) return false;
      // Space presses a cell's own button or box.
      const isPressed = () => widgetsIn(cell)[0]?.matches(cell.dataset.control ? 'button' : 'button, input');
      if (shortcutOf(event) === 'a') selectAll();
      else if (key === ' ' && recordAt(rows, active.row)?.offset !== undefined && !isPressed())
        toggle(active.row, shiftKey);
      else return false;
      event.preventDefault();
      return true;
    },
    slots: {
      toolbarCover: (!isSingle || !!bulkActions) && (
        <BulkBar
          {...{ count, isWorking, getGrid }}
          offered={allows || result.counting ? undefined : result.total}
          exceptions={matching?.except.length}
          onClear={() => setSelection(NO_SELECTION)}
          onSelectAll={
            !hasAll && !isSingle && shown && isAll && (result.counting || result.total > shown.length)
              ? selectAll
              : undefined
          }
        />
      ),
      aboveGrid: failure && (
        <Failure
          text={translate('selectionFailed', {
            message: errorMessage(failure.error) || translate('actionFailedUnknown'),
          })}
          onRetry={failure.retry}
          onDismiss={ticking.stop}
        />
      ),
    },
  };
  const forGroups = isSingle
    ? undefined
    : { selection, matcher, seen, setMatching: ticking.setMatching, isTicking: ticking.isWorking };
  return { state, isWorking, feature, forGroups };
}

/** What the checkbox of a group needs. */
export type GroupSelection<Row> = NonNullable<ReturnType<typeof useSelection<Row>>['forGroups']>;

function checked(selection: RowSelection): RowSelection {
  const matching = selection?.matching;
  if (Array.isArray(selection?.ids) && (!matching || (matching.query && Array.isArray(matching.except))))
    return selection;
  throw new TypeError('Colonnade: a selection is { ids: [...] }, with an optional matching: { query, except: [...] }.');
}

function sameSelection(a: RowSelection, b: RowSelection): boolean {
  if (a === b) return true;
  const [x, y] = [a.matching, b.matching];
  return (
    sameItems(a.ids, b.ids) &&
    (x === y || (sameConditions(x?.query, y?.query) && sameItems(x?.except ?? [], y?.except ?? [])))
  );
}
