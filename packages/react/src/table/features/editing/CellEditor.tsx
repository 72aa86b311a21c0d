import { formatHeader } from '@colonnade/columns';
import { editText } from '@colonnade/columns/internal';
import { ownEntry } from '@colonnade/formatters/internal';
import { useRef, useState, type FocusEvent, type KeyboardEvent, type MouseEvent } from 'react';
import { flushSync } from 'react-dom';
import {
  hasFocus,
  isComposing,
  isElement,
  keepsFocus,
  shortcutOf,
  takeKey,
  useBrowserLayoutEffect,
  useColonnade,
  widgetsIn,
} from '../../../ui';
import type { EditorRenderer } from '../../../values/cells/EditorProps';
import { CustomEditor, useCustomEditor } from '../../../values/inputs/CustomEditor';
import { inputFor } from '../../../values/inputs/inputFor';
import { TextInput } from '../../../values/inputs/TextInput';
import { useTableState } from '../../state/store';
import type { EditingOptions } from './EditingOptions';
import { moveOn } from './editKeys';
import type { EditSession } from './EditSession';
import { OptionEditor, type BuiltInEditorProps } from './OptionEditor';
import { ReferenceEditor } from './ReferenceEditor';
import type { Editor } from './snapshot';

const MOST_LINES = 6;

interface CellEditorProps<Row> {
  session: EditSession<Row>;
  editor: Editor<Row>;
  messageId: string | undefined;
}

/** The open editor of a cell: the column's own, its type's, or a built-in one. All end in the same ways. */
export function CellEditor<Row>({ session, editor, messageId }: CellEditorProps<Row>) {
  const { options, ctx } = useTableState<Row, EditingOptions<Row>>();
  const { column } = editor;
  const custom = useCustomEditor(column, ownEntry<EditorRenderer<Row>>(options.editors, column.id));
  const input = inputFor(column.type);
  const [entry, setEntry] = useState(session.entry);
  const box = useRef<HTMLDivElement>(null);
  const isLeaving = useRef(false);

  useBrowserLayoutEffect(() => {
    const element = box.current!;
    if (hasFocus(element)) return;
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
    const isSave = shortcutOf(event) === 's';
    if (key !== 'Enter' && key !== 'Tab' && key !== 'Escape' && !isSave) return;
    if (custom && leavesToControl(event, box.current!)) return;
    takeKey(event);
    event.stopPropagation();
    close(key !== 'Escape');
    if (isSave) session.save();
    else if (key === 'Enter' || key === 'Tab') moveOn(session, key, shiftKey ? -1 : 1);
  }

  /** A press in a custom editor's portal must not take the focus, or the editor would close before the click. */
  function onMouseDown(event: MouseEvent): void {
    const { target } = event;
    if (!isElement(target) || box.current!.contains(target)) return;
    if (!target.closest('input, select, textarea, [contenteditable]')) event.preventDefault();
  }

  function onBlur(event: FocusEvent): void {
    if (keepsFocus(event)) return;
    isLeaving.current = true;
    // If the focus is only going to a popup of the editor's own, React tells of that first.
    setTimeout(() => isLeaving.current && session.editor === editor && session.commit());
  }

  const row = session.store.rowOf(editor);
  const props: BuiltInEditorProps<Row> = {
    editor,
    row,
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
      onMouseDown={onMouseDown}
      onBlur={onBlur}
      onFocus={() => (isLeaving.current = false)}
    >
      {custom ? (
        <CustomEditor
          render={custom}
          value={entry && 'value' in entry ? entry.value : editor.initial}
          onValueChange={(value) => props.onEntry({ value })}
          onDone={props.onDone}
          row={row}
          column={column}
          inputProps={props.inputProps}
        />
      ) : input === 'records' ? (
        <ReferenceEditor {...props} />
      ) : input === 'options' || input === 'yesOrNo' ? (
        <OptionEditor {...props} />
      ) : (
        <TextEditor {...props} />
      )}
    </div>
  );
}

/** Enter presses a custom editor's button, and Tab goes to its next control. */
function leavesToControl({ key, shiftKey, target }: KeyboardEvent, box: HTMLElement): boolean {
  if (!isElement(target)) return false;
  if (key === 'Enter') return target.matches('button, a');
  const controls = widgetsIn(box).filter(({ tabIndex }) => tabIndex >= 0);
  return (
    key === 'Tab' && controls.includes(target) && controls[controls.indexOf(target) + (shiftKey ? -1 : 1)] !== undefined
  );
}

function TextEditor<Row>({ editor, row, entry, onEntry, inputProps }: BuiltInEditorProps<Row>) {
  const ctx = useColonnade();
  const { column, initial, isReplacing } = editor;
  const [first] = useState(() => editText(column, initial, ctx, row));
  const text = entry?.text ?? (isReplacing ? '' : first);

  // Text that is back as it was changes nothing, so what it does not show, such as seconds, is kept.
  const type = (next: string) => onEntry(next === first ? { text: next, value: initial } : { text: next });

  function breakLine(event: KeyboardEvent<HTMLInputElement | HTMLTextAreaElement>): void {
    if (event.key !== 'Enter' || !event.altKey || inputFor(column.type) !== 'prose') return;
    event.preventDefault();
    const { currentTarget: area } = event;
    area.setRangeText('\n', area.selectionStart ?? 0, area.selectionEnd ?? 0, 'end');
    type(area.value);
  }

  const rows = Math.min(MOST_LINES, text.split('\n').length);
  return <TextInput inCell multiline {...{ column, text, rows }} {...inputProps} onText={type} onKeyDown={breakLine} />;
}
