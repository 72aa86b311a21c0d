import type { RowId } from '@colonnade/columns';
import { useState } from 'react';
import { Failure, onDemand, useTranslate } from '../../../ui';
import type { Feature, GridHandle } from '../../grid/Feature';
import type { TableState } from '../../state/store';

const RowHandle = onDemand(() => import('./RowHandle'), 'RowHandle', 'quietly');

/** Where a row was dropped. */
export interface RowMove {
  /** The row that was moved. */
  id: RowId;
  /** The row that is now to follow it, or `null` at the end. */
  before: RowId | null;
}

/** The prop that lets rows be put in order. */
export interface OrderOptions {
  /**
   * Gives each row a handle to drag it by, while nothing is sorted. Store the order, and pass the rows in it.
   *
   * Drag by mouse or touch, or press Space on the handle, move with the arrows, and press Space again. Escape cancels.
   * A row moves within its page, so use `paging="scroll"` for a long list. If this throws or rejects, the message is
   * shown.
   */
  onRowMove?: (move: RowMove) => unknown;
}

export function useRowOrder<Row>(
  { options, criteria, result, getState }: TableState<Row, OrderOptions>,
  getGrid: () => GridHandle<Row> | undefined,
): Feature<Row> {
  const translate = useTranslate();
  const [failure, setFailure] = useState<string>();
  if (!options.onRowMove || criteria.sort || result.criteria?.sort) return {};
  return {
    control: { name: 'order', header: translate('rowOrder') },
    decorateRow: ({ offset }) =>
      offset === undefined
        ? undefined
        : {
            inputs: [],
            control: (name, index) => <RowHandle {...{ name, index, getState, getGrid }} onOutcome={setFailure} />,
          },
    slots: {
      aboveGrid: failure && <Failure text={failure} onDismiss={() => setFailure(undefined)} />,
    },
  };
}
