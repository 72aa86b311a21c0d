import { formatHeader, UnreadText } from '@colonnade/columns';
import { useContext, useRef, useState, type FocusEvent, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { useBrowserLayoutEffect } from '../../../ui/hooks/browser';
import { widgetsIn } from '../../../ui/hooks/dom';
import { entryFor } from '../../../ui/hooks/entryFor';
import { SettingsContext } from '../../../ui/provider/settings';
import type { EditorRenderer } from '../../../values/cells/EditorProps';
import { useTableState } from '../../state/store';
import { isComposing, type BuiltInEditorProps } from './BuiltInEditorProps';
import type { EditingOptions } from './EditingOptions';
import { moveOn } from './editKeys';
import type { EditSession } from './EditSession';
import { OptionEditor } from './OptionEditor';
import type { Editor } from './snapshot';
import { TextEditor } from './TextEditor';

interface CellEditorProps<Row> {
  session: EditSession<Row>;
  editor: Editor<Row>;
  messageId: string | undefined;
}

/** The open editor of a cell: the column's own, its type's, or a built-in one. All end in the same ways. */
export function CellEditor<Row>({ session, editor, messageId }: CellEditorProps<Row>) {
  const { options, ctx } = useTableState<Row, EditingOptions<Row>>();
  const { column } = editor;
  const typeEditors = useContext(SettingsContext).editors;
  const custom =
    entryFor<EditorRenderer<Row>>(options.editors, column.id) ??
    entryFor<EditorRenderer<Row>>(typeEditors, column.type.name);
  const [entry, setEntry] = useState(session.entry);
  const box = useRef<HTMLDivElement>(null);
  const isLeaving = useRef(false);

  useBrowserLayoutEffect(() => {
    const element = box.current!;
    if (element.contains(document.activeElement)) return;
    const [control = element] = widgetsIn(element);
    control.focus({ preventScroll: true });
  }, []);

  function close(keeps: boolean): void {
    flushSync(() => (keeps ? session.commit() : session.cancel()));
    session.refocus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    if (event.defaultPrevented || isComposing(event)) return;
    const isSave = (event.ctrlKey || event.metaKey) && key.toLowerCase() === 's';
    if (key !== 'Enter' && key !== 'Tab' && key !== 'Escape' && !isSave) return;
    if (custom && leavesToControl(event, box.current!)) return;
    event.preventDefault();
    // A dialog around the table must not close with the editor.
    event.stopPropagation();
    close(key !== 'Escape');
    if (isSave) session.save();
    else if (key === 'Enter' || key === 'Tab') moveOn(session, key, shiftKey ? -1 : 1);
  }

  function onBlur({ target }: FocusEvent): void {
    // When the whole window loses the focus, the element keeps it.
    if (document.activeElement === target) return;
    isLeaving.current = true;
    // If the focus is only going to a popup of the editor's own, React tells of that first.
    setTimeout(() => isLeaving.current && session.editor === editor && session.commit());
  }

  const props: BuiltInEditorProps<Row> = {
    editor,
    row: session.store.rowOf(editor),
    entry,
    onEntry(next) {
      session.enter(next);
      setEntry(next);
    },
    onDone: () => session.editor === editor && close(true),
    inputProps: {
      'aria-label': formatHeader(column, ctx),
      'aria-describedby': messageId,
      'aria-invalid': !!messageId || undefined,
    },
  };
  return (
    <div
      ref={box}
      className="colonnade-editor"
      role="presentation"
      tabIndex={-1}
      onKeyDown={onKeyDown}
      onBlur={onBlur}
      onFocus={() => (isLeaving.current = false)}
    >
      {custom ? (
        <CustomEditor {...props} render={custom} />
      ) : column.type.choices ? (
        <OptionEditor {...props} />
      ) : (
        <TextEditor {...props} />
      )}
    </div>
  );
}

/** Enter presses a custom editor's button, and Tab goes to its next control. */
function leavesToControl({ key, shiftKey, target }: KeyboardEvent, box: HTMLElement): boolean {
  if (!(target instanceof HTMLElement)) return false;
  if (key === 'Enter') return target.matches('button, a');
  const controls = widgetsIn(box).filter(({ tabIndex }) => tabIndex >= 0);
  return (
    key === 'Tab' && controls.includes(target) && controls[controls.indexOf(target) + (shiftKey ? -1 : 1)] !== undefined
  );
}

function CustomEditor<Row>({
  editor,
  row,
  entry,
  onEntry,
  onDone,
  inputProps,
  render,
}: BuiltInEditorProps<Row> & { render: EditorRenderer<Row> }) {
  const value = entry && 'value' in entry ? entry.value : editor.initial;
  return render({
    value: value instanceof UnreadText ? null : (value ?? null),
    onValueChange: (next) => onEntry({ value: next }),
    onDone,
    row,
    column: editor.column,
    inputProps,
  });
}
