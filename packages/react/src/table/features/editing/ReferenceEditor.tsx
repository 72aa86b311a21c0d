import type { EnumOption } from '@colonnade/columns';
import { editText, isBlankValue } from '@colonnade/columns/internal';
import { displayText } from '@colonnade/formatters/internal';
import { useBrowserLayoutEffect, useColonnade, useEvent } from '../../../ui';
import { useCombobox } from '../../../values/inputs/useCombobox';
import { keyFor, useRecordOptions, whereOf } from '../../../values/inputs/useRecordOptions';
import { ComboboxInCell, type BuiltInEditorProps } from './OptionEditor';

/** Edits a reference in a combobox. Text that is left before the list has answered is looked up as a paste is. */
export function ReferenceEditor<Row>({ editor, row, entry, onEntry, onDone, inputProps }: BuiltInEditorProps<Row>) {
  const { column, initial } = editor;
  const ctx = useColonnade();
  const reference = column.type.reference!;
  const text = entry?.text ?? '';

  function onInput(typed: string, option: EnumOption | undefined): void {
    if (option) onEntry({ text: typed, value: keyFor(reference, option.value) });
    else if (typed !== text) onEntry(typed.trim() ? { text: typed } : { text: typed, value: null });
  }

  const combobox = useCombobox({
    ...useRecordOptions(reference, whereOf(column, row), text),
    label: inputProps['aria-label'],
    codes: isBlankValue(initial) ? [] : [displayText(initial)],
    multiple: false,
    text,
    onInput,
    onPick(option) {
      onInput('', option);
      onDone();
    },
    onKeyDown() {},
  });

  // A reply moves the highlight with no key pressed, and Enter keeps what is highlighted.
  const best = text.trim() ? combobox.highlighted : undefined;
  const follow = useEvent(() => {
    if (best) onInput(text, best);
  });
  useBrowserLayoutEffect(follow, [best?.value, follow]);
  return <ComboboxInCell {...{ combobox, inputProps }} placeholder={editText(column, initial, ctx, row)} />;
}
