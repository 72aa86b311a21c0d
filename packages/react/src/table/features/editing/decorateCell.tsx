import type { Column } from '@colonnade/columns';
import { useState, type ReactNode } from 'react';
import { useBrowserLayoutEffect } from '../../../ui/hooks/browser';
import { Floating } from '../../../ui/popups/Floating';
import type { GridRowProps } from '../../grid/GridRow';
import { CellEditor } from './CellEditor';
import { isEditableCell } from './DraftStore';
import type { EditSession } from './EditSession';

/** What editing adds to a cell: its marks, what could not be read in place of its value, or its editor. */
export function decorateCell<Row>(
  session: EditSession<Row>,
  { state, shared, active, rowKey }: GridRowProps<Row>,
  row: Row,
  column: Column<Row>,
  value: ReactNode,
) {
  const { isEdited, unread, message } = state?.cells.get(column.id) ?? {};
  const editor = state?.editor?.column.id === column.id ? state.editor : undefined;
  const canEdit =
    !state?.isLocked && state?.status !== 'deleted' && isEditableCell(shared, row, column, state?.status === 'added');
  const messageId = message && `${shared.gridId}-${encodeURIComponent(`${rowKey} ${column.id}`)}`;
  const isActive = typeof active === 'number' && shared.lanes[active]?.column === column;
  return {
    attributes: {
      'aria-readonly': !canEdit,
      'aria-invalid': message ? true : undefined,
      'aria-describedby': messageId,
      'data-edited': isEdited ? '' : undefined,
      'data-editing': editor && '',
      title: message,
    },
    content: (
      <>
        {editor ? <CellEditor session={session} editor={editor} messageId={messageId} /> : (unread ?? value)}
        {message && <CellMessage id={messageId} text={message} isActive={isActive && !editor} />}
      </>
    ),
  };
}

/** Tied to its cell for screen readers, and shown beside it while it has the focus. */
function CellMessage({ id, text, isActive }: { id: string | undefined; text: string; isActive: boolean }) {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [hasFocus, setHasFocus] = useState(false);
  const cell = element?.parentElement;
  useBrowserLayoutEffect(() => {
    if (!cell || !isActive) return undefined;
    const follow = () => setHasFocus(document.activeElement === cell);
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
