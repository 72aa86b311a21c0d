import { useEffect, useState } from 'react';
import { useControlled } from '../../../ui/hooks/useControlled';
import { useEvent } from '../../../ui/hooks/useEvent';
import { sameItems, useStable } from '../../../ui/hooks/useStable';
import type { TableRows } from '../../useDataTable';
import { NO_SELECTION, type RowSelection } from './RowSelection';
import { sameScope } from './scope';
import { SeenRows } from './SeenRows';
import { allOf, selectedBatches } from './selectedBatches';
import { useSelectedCount } from './useSelectedCount';
import { useSelector } from './useSelector';

/** The props that let a table's rows be selected. */
export interface SelectionOptions {
  /** Gives each row a checkbox. `bulkActions` and the other selection props imply it. */
  selectable?: boolean;
  /** The selected rows, when you keep them. */
  selection?: RowSelection;
  /** The rows selected to start with, when the table keeps them. */
  defaultSelection?: RowSelection;
  /** Called with the whole new selection on each change, also when a selected row has gone. */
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
  /** @internal The selected rows in the table's order, a batch at a time. */
  readonly selectedBatches: (signal: AbortSignal) => AsyncIterable<readonly Row[]>;
  /** @internal Set when rows can be selected. */
  readonly selector: ReturnType<typeof useSelector<Row>> | undefined;
}

export function useSelection<Row>(table: TableRows<Row>): SelectionState<Row> {
  const { selection: given, defaultSelection, onSelectionChange, bulkActions, selectable } = table.options;
  const { value: held, update } = useControlled(given, defaultSelection ?? NO_SELECTION, onSelectionChange);
  const setHeld = (next: RowSelection) => update(() => next);
  if (!Array.isArray(held?.ids) || (held.matching && !(held.matching.query && Array.isArray(held.matching.except)))) {
    throw new TypeError(
      'Colonnade: a selection is { ids: [...] }, with an optional matching: { query, except: [...] }.',
    );
  }
  const selection = useStable(held, sameSelection);
  const [seen] = useState(() => new SeenRows<Row>());
  useEffect(() => {
    if (selection.ids.length === 0 && !selection.matching) seen.clear();
  }, [selection, seen]);

  const { count, matches } = useSelectedCount(table, selection, setHeld, seen);
  const selector = useSelector(table, selection, setHeld, seen, matches);
  const batches = useEvent((signal: AbortSignal) => selectedBatches(table, selection, signal));
  return {
    selection,
    setSelection: useEvent((next: RowSelection) => {
      selector.stop();
      setHeld(next);
    }),
    selectedCount: count,
    selectedRows: useEvent(() => allOf(batches(new AbortController().signal))),
    selectedBatches: batches,
    selector: (selectable ?? (bulkActions || given || defaultSelection || onSelectionChange)) ? selector : undefined,
  };
}

function sameSelection(a: RowSelection, b: RowSelection): boolean {
  if (a === b) return true;
  const [x, y] = [a.matching, b.matching];
  return (
    sameItems(a.ids, b.ids) &&
    (x === y || (sameScope(x?.query, y?.query) && sameItems(x?.except ?? [], y?.except ?? [])))
  );
}
