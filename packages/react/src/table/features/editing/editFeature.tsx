import { useState } from 'react';
import { Button, focusedNear, Icon, IconButton, useBrowserLayoutEffect } from '../../../ui';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import { Floating } from '../../../ui/popups/Floating';
import { EDIT_ICON, PLUS_ICON, REDO_ICON, TRASH_ICON, UNDO_ICON } from '../../../ui/theme/moreIcons';
import type { Feature } from '../../grid/Feature';
import { isNewRow, type RecordItem } from '../../state/rows/RowModel';
import { CellEditor } from './CellEditor';
import { isEditableCell } from './DraftStore';
import { EditBar } from './EditBar';
import type { EditedTable } from './EditingOptions';
import { onEditKey } from './editKeys';
import { EditSession } from './EditSession';
import { snapshot, type RowState, type Snapshot } from './snapshot';

// This module is the way in to the code that loads on demand.
export { EditSession, snapshot };

/** What editing adds to the grid and the toolbar. `tableId` keeps the ids of two tables' messages apart. */
export function editFeature<Row>(
  { session, editor, stateOf }: Snapshot<Row>,
  table: EditedTable<Row>,
  tableId: string,
): Feature<Row> {
  const { options } = table;
  return {
    heldRow: editor,
    decorateRow(item, columns) {
      const { key, row } = item;
      const state = stateOf(key, row);
      const isOpen = !state?.isLocked && state?.status !== 'deleted';
      const editable = columns.filter(
        (column) => isOpen && isEditableCell(options, row, column, state?.status === 'added'),
      );
      const hasButton = !!(
        state?.status || (typeof options.deletable === 'function' ? options.deletable(row) : options.deletable)
      );
      return {
        inputs: [state, hasButton, ...editable],
        row: state?.row,
        textOf: ({ id }) => state?.cells.get(id)?.unread,
        // A click is the first half of a double one here, so the row must not look as if it opened.
        attributes: { 'data-status': state?.status, 'data-opens': undefined },
        control: (name) => hasButton && <StatusButton {...{ session, item, state, name }} />,
        cell(column, content, isActive) {
          const { isEdited, message } = state?.cells.get(column.id) ?? {};
          const own = state?.editor?.column.id === column.id ? state.editor : undefined;
          const messageId = message && `${tableId}-${encodeURIComponent(`${key} ${column.id}`)}`;
          return {
            attributes: {
              'aria-readonly': !editable.includes(column),
              'aria-invalid': message ? true : undefined,
              'aria-describedby': messageId,
              'data-edited': isEdited ? '' : undefined,
              'data-editing': own && '',
              title: message,
            },
            content: (
              <>
                {own ? <CellEditor session={session} editor={own} messageId={messageId} /> : content}
                {message && <CellMessage id={messageId} text={message} isActive={isActive && !own} />}
              </>
            ),
          };
        },
      };
    },
    onKey: (event, cell) => onEditKey(session, event, cell),
    onDoubleClick: (position, cell) => cell.hasAttribute('data-editing') || session.attempt(position, false),
    onActiveRowChange(item) {
      const activeKey = isNewRow(item) ? item?.key : undefined;
      if (activeKey === session.store.activeKey) return;
      session.store.activeKey = activeKey;
      session.store.update();
    },
    onPaste: (data) => session.ranges.paste(data),
    onCut: () => session.ranges.clear(),
    slots: {
      toolbarTools: <EditTools session={session} canAdd={!!options.newRow} />,
      belowGrid: <EditBar session={session} table={table} />,
    },
  };
}

/** Tied to its cell for screen readers, and shown beside it while it has the focus. */
function CellMessage({ id, text, isActive }: { id: string | undefined; text: string; isActive: boolean }) {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [hasFocus, setHasFocus] = useState(false);
  const cell = element?.parentElement;
  useBrowserLayoutEffect(() => {
    if (!cell || !isActive) return undefined;
    const follow = () => setHasFocus(focusedNear(cell) === cell);
    follow();
    for (const type of ['focus', 'blur']) cell.addEventListener(type, follow);
    return () => ['focus', 'blur'].forEach((type) => cell.removeEventListener(type, follow));
  }, [cell, isActive]);
  return (
    <>
      <span ref={setElement} id={id} hidden>
        {text}
      </span>
      {cell && isActive && hasFocus && (
        <Floating anchor={cell} className="colonnade-cell-note" isDecoration>
          {text}
        </Floating>
      )}
    </>
  );
}

interface StatusButtonProps<Row> {
  session: EditSession<Row>;
  item: RecordItem<Row>;
  state: RowState<Row> | undefined;
  name: string;
}

const LOOKS = {
  added: { icon: PLUS_ICON, label: 'removeNewRow' },
  edited: { icon: EDIT_ICON, label: 'discardRow' },
  deleted: { icon: TRASH_ICON, label: 'restoreRow' },
} as const;

/** Shows whether a row is added, edited or deleted, and takes that back. On an unchanged row it deletes. */
function StatusButton<Row>({ session, item, state, name }: StatusButtonProps<Row>) {
  const look = state?.status && LOOKS[state.status];
  const label = useTranslate()(look?.label ?? 'deleteRow', { name });

  function press(): void {
    if (!state?.status) session.rows.delete([item]);
    else if (state.status !== 'deleted') session.discard(item.key);
    else session.store.edit([{ id: item.id, base: item.row, was: true, value: false }]);
  }

  return (
    <button
      type="button"
      className="colonnade-icon-button colonnade-status"
      tabIndex={-1}
      aria-label={label}
      title={label}
      aria-busy={state?.isBusy || undefined}
      aria-disabled={state?.isLocked || undefined}
      data-issues={state?.hasIssues ? '' : undefined}
      onClick={press}
    >
      <Icon name={state?.isBusy ? 'spinner' : state?.hasIssues ? 'warning' : (look?.icon ?? TRASH_ICON)} />
      {look && !state.isLocked && <Icon name={UNDO_ICON} />}
    </button>
  );
}

/** Editing's part of the toolbar. */
function EditTools<Row>({ session, canAdd }: { session: EditSession<Row>; canAdd: boolean }) {
  const translate = useTranslate();
  return (
    <>
      {(['undo', 'redo'] as const).map((way) => (
        <IconButton
          key={way}
          icon={way === 'undo' ? UNDO_ICON : REDO_ICON}
          label={translate(way)}
          disabled={!session.store.history.peek(way)}
          onClick={() => session.applyHistory(way)}
        />
      ))}
      {canAdd && (
        <Button onClick={() => session.rows.add()}>
          <Icon name={PLUS_ICON} />
          {translate('addRow')}
        </Button>
      )}
    </>
  );
}
