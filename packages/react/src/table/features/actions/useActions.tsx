import { useEffect, useState } from 'react';
import { onDemand, Spoken, useTranslate } from '../../../ui';
import type { Feature, RowDecoration } from '../../grid/Feature';
import type { RecordItem } from '../../state/rows/RowModel';
import type { SelectionState } from '../selection/useSelection';
import { holdsFor } from './Action';
import { MenuButton } from './MenuButton';
import type { ActionTable, Progress, Tasks } from './Task';

const RowMenu = onDemand(() => import('./RowMenu'), 'RowMenu');
const BulkButtons = onDemand(() => import('./taskParts'), 'BulkButtons');
// It comes with whatever starts a task, so a failure is shown even if the connection has gone since.
const TaskNotices = onDemand(() => import('./taskParts'), 'TaskNotices');

/** The menus of rows and the buttons of a selection, with their confirmations, progress and failures. */
export function useActions<Row>(
  table: ActionTable<Row>,
  selected: { state: SelectionState<Row>; isWorking: boolean },
): Feature<Row> {
  const { rowActions, bulkActions } = table.options;
  const translate = useTranslate();
  // Kept here, since a row unmounts when it is scrolled away.
  const [progress, setProgress] = useState<Progress>({ pending: [], failed: [] });
  const [tasks] = useState((): Tasks => ({ running: new Set(), setProgress, getState: table.getState }));
  const { asking, pending, failed } = progress;
  const hasBulk = !!bulkActions;
  useEffect(() => {
    if (hasBulk) BulkButtons.preload();
  }, [hasBulk]);
  if (!rowActions && !hasBulk && !asking && failed.length === 0) return {};

  function decorateRow({ key, row, offset }: RecordItem<Row>): RowDecoration<Row> | undefined {
    if (offset === undefined || rowActions!.every(({ hidden }) => holdsFor(hidden, row))) return undefined;
    const busy = pending.filter(({ subject }) => subject?.key === key).map(({ label }) => label);
    return {
      inputs: busy,
      control: (name) => (
        <MenuButton
          label={translate('rowMenu', { name })}
          isPending={busy.length > 0}
          menu={(popup) => <RowMenu {...{ ...popup, row, busy, tasks }} />}
          onPointerEnter={RowMenu.preload}
          tabIndex={-1}
        />
      ),
    };
  }

  return {
    ...(rowActions && { control: { name: 'actions', header: translate('actions'), isAtEnd: true }, decorateRow }),
    slots: {
      bulkActions: hasBulk && selected.state.selectedCount !== 0 && <BulkButtons {...{ selected, pending, tasks }} />,
      aboveGrid: (
        <>
          {(asking || failed.length > 0) && <TaskNotices {...{ asking, failed, tasks }} />}
          <Spoken>{pending.length > 0 && translate('actionPending', { action: pending.at(-1)!.label })}</Spoken>
        </>
      ),
    },
  };
}
