import { editText } from '@colonnade/columns/internal';
import { useId, useState, type KeyboardEvent } from 'react';
import { useBrowserLayoutEffect } from '../../../ui/hooks/browser';
import { Floating } from '../../../ui/popups/Floating';
import { useColonnade } from '../../../ui/provider/settings';
import { classNames } from '../../../ui/theme/classNames';
import { PickDate } from '../../../values/inputs/PickDate';
import { repeatedTimeNote } from '../../../values/inputs/repeatedTime';
import { isComposing, type BuiltInEditorProps } from './BuiltInEditorProps';

const MOST_LINES = 6;

/** Edits a value as text. It is a textarea, since an input would drop the line breaks of a text that has them. */
export function TextEditor<Row>({ editor, row, entry, onEntry, inputProps }: BuiltInEditorProps<Row>) {
  const ctx = useColonnade();
  const { column, initial, isReplacing } = editor;
  const [first] = useState(() => editText(column, initial, ctx, row));
  const text = entry?.text ?? (isReplacing ? '' : first);
  const [box, setBox] = useState<HTMLTextAreaElement | null>(null);
  useBrowserLayoutEffect(() => box?.setSelectionRange(box.value.length, box.value.length), [box]);
  const note = repeatedTimeNote(column, text, ctx);
  const noteId = useId();

  // Text that is back as it was changes nothing, so what it does not show, such as seconds, is kept.
  const type = (next: string) => onEntry(next === first ? { text: next, value: initial } : { text: next });

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    if (event.key !== 'Enter' || !event.altKey || isComposing(event) || column.type.filter !== 'text') return;
    event.preventDefault();
    const { currentTarget: area } = event;
    area.setRangeText('\n', area.selectionStart, area.selectionEnd, 'end');
    type(area.value);
  }

  return (
    <>
      <textarea
        ref={setBox}
        className="colonnade-editor-input"
        {...inputProps}
        aria-describedby={classNames(inputProps['aria-describedby'], note && noteId) || undefined}
        rows={Math.min(MOST_LINES, text.split('\n').length)}
        wrap="off"
        autoComplete="off"
        spellCheck={false}
        value={text}
        onChange={(event) => type(event.target.value)}
        onKeyDown={onKeyDown}
      />
      {column.type.filter === 'days' && (
        <PickDate
          column={column}
          text={text}
          onText={(picked) => {
            type(picked);
            box?.focus();
          }}
        />
      )}
      {note && box && (
        <Floating anchor={box} className="colonnade-cell-note colonnade-hint">
          <span id={noteId} aria-live="polite">
            {note}
          </span>
        </Floating>
      )}
    </>
  );
}
