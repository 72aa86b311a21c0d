import { parseCell, UnreadText, type EnumOption } from '@colonnade/columns';
import { editText, isBlankValue, listItems, plainValue } from '@colonnade/columns/internal';
import { useMemo, useState, type KeyboardEvent } from 'react';
import { useColonnade, useTranslate } from '../../../ui';
import { Floating } from '../../../ui/popups/Floating';
import type { EditorProps } from '../../../values/cells/EditorProps';
import { optionsOf } from '../../../values/inputs/inputFor';
import { codeOf, useCombobox } from '../../../values/inputs/useCombobox';
import type { Entry } from './editsFor';
import type { Editor } from './snapshot';

/** What the built-in editors are given. */
export interface BuiltInEditorProps<Row> extends Pick<EditorProps<Row>, 'onDone' | 'inputProps'> {
  editor: Editor<Row>;
  /** The row with its drafts. */
  row: Row;
  /** Unset until the user changes something. */
  entry: Entry | undefined;
  onEntry: (entry: Entry) => void;
}

/** Edits an enum, an enum list or a boolean in a combobox. Its entry is always what Enter would keep. */
export function OptionEditor<Row>({ editor, row, entry, onEntry, onDone, inputProps }: BuiltInEditorProps<Row>) {
  const { column, initial, isReplacing } = editor;
  const ctx = useColonnade();
  const { type } = column;
  const multiple = type.kind === 'list';
  const options = useMemo(
    () => optionsOf(column, ctx, row, multiple ? listItems(initial) : []),
    [column, ctx, row, multiple, initial],
  );
  function valueOf(option: EnumOption): unknown {
    const plain = type.choices!(ctx).find((choice) => codeOf(choice) === codeOf(option))?.value;
    return type.revive?.(plain) ?? plain;
  }

  const startsEmpty = isBlankValue(initial) || initial instanceof UnreadText || (multiple && isReplacing);
  const [ticked, setTicked] = useState(startsEmpty ? [] : listItems(initial));
  const codes = ticked.map((value) => String(plainValue(type, value, ctx)));
  const text = entry?.text ?? '';
  const withOption = (option: EnumOption) => (codes.includes(codeOf(option)) ? ticked : [...ticked, valueOf(option)]);

  function valueAfter(typed: string, option: EnumOption | undefined): unknown {
    if (option && !multiple) return valueOf(option);
    if (option && typed) return withOption(option);
    if (!typed.trim()) return multiple ? ticked : null;
    // No option fits. It is read as it stands, with what is ticked, and stays in the cell if it cannot be.
    const whole = multiple && ticked.length > 0 ? `${editText(column, ticked, ctx)}, ${typed}` : typed;
    const parsed = parseCell(column, whole, ctx, row);
    return parsed.ok ? parsed.value : new UnreadText(whole, parsed.message);
  }

  function tick(values: readonly unknown[]): void {
    setTicked(values);
    onEntry({ value: multiple ? values : null });
  }

  function onPick(option: EnumOption): void {
    const others = ticked.filter((value) => String(value) !== codeOf(option));
    if (multiple) return tick(others.length < ticked.length ? others : withOption(option));
    onEntry({ value: valueOf(option) });
    onDone();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    const option = multiple ? combobox.highlighted : undefined;
    if (key === ' ' && !text) {
      if (option) combobox.pick(option);
    } else if (text ? key === ',' && option : key === 'Backspace') {
      tick(option && text ? withOption(option) : ticked.slice(0, -1));
      // A space may follow the comma, and must not untick what it ticked.
      combobox.highlight(undefined, '');
    } else return;
    event.preventDefault();
  }

  const label = inputProps['aria-label'];
  const onInput = (typed: string, option?: EnumOption) => onEntry({ text: typed, value: valueAfter(typed, option) });
  const combobox = useCombobox({ label, options, codes, multiple, text, onInput, onPick, onKeyDown });
  const placeholder = editText(column, multiple ? ticked : ticked[0], ctx);
  return <ComboboxInCell {...{ combobox, placeholder, inputProps }} />;
}

interface ComboboxInCellProps extends Pick<EditorProps<unknown>, 'inputProps'> {
  combobox: ReturnType<typeof useCombobox>;
  /** What the cell holds. */
  placeholder: string;
}

/** A combobox's box in a cell, with its list floating below. */
export function ComboboxInCell({ combobox, placeholder, inputProps }: ComboboxInCellProps) {
  const translate = useTranslate();
  const [box, setBox] = useState<HTMLInputElement | null>(null);
  return (
    <>
      <input
        ref={setBox}
        className="colonnade-bare-input"
        placeholder={placeholder || translate('choose')}
        {...inputProps}
        {...combobox.inputProps}
      />
      {box && (
        <Floating anchor={box.parentElement!} className="colonnade-popup colonnade-select-popup">
          {combobox.list}
        </Floating>
      )}
    </>
  );
}
