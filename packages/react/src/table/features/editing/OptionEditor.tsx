/* oxlint-disable jsx-a11y/prefer-tag-over-role, jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- The box takes the keys for its list. */
import { enumOptions, parseCell, UnreadText, type EnumOption } from '@colonnade/columns';
import { editText, isBlankValue, listItems } from '@colonnade/columns/internal';
import { useEffect, useId, useMemo, useState, type KeyboardEvent } from 'react';
import { Floating } from '../../../ui/popups/Floating';
import { useColonnade } from '../../../ui/provider/settings';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { OptionContent } from '../../../values/inputs/OptionContent';
import { optionSearch } from '../../../values/inputs/optionSearch';
import { isComposing, type BuiltInEditorProps } from './BuiltInEditorProps';

const MOST_LISTED = 200;

const isEnabled = ({ disabled }: EnumOption) => !disabled;

/**
 * Edits an enum, an enum list or a boolean: a box that searches a list. The focus never leaves the box, so that a name
 * can be typed and Enter pressed faster than any list is drawn. Its entry is always what Enter would keep.
 */
export function OptionEditor<Row>({ editor, entry, onEntry, onDone, inputProps }: BuiltInEditorProps<Row>) {
  const { column, initial, isReplacing } = editor;
  const ctx = useColonnade();
  const translate = useTranslate();
  const id = useId();
  const isList = !!column.type.item;
  const { search, valueOf } = useMemo(() => {
    const choices = column.type.choices!(ctx);
    // A boolean is no enum value, so its options go by their text.
    const options = column.enum
      ? enumOptions(column.enum, ctx)
      : choices.map(({ value, label }) => ({ value: String(value), label }));
    const values = new Map(choices.map(({ value }) => [String(value), value]));
    return { search: optionSearch(options), valueOf: (option: EnumOption) => values.get(String(option.value)) };
  }, [column, ctx]);

  const held =
    isBlankValue(initial) || initial instanceof UnreadText || (isList && isReplacing) ? [] : listItems(initial);
  const [ticked, setTicked] = useState(held);
  const isTicked = (option: EnumOption) => ticked.some((value) => String(value) === String(option.value));
  const text = entry?.text ?? '';
  const matches = search(text).slice(0, MOST_LISTED);
  const [highlighted, setHighlighted] = useState(() => (isList ? undefined : matches.find(isTicked)));
  const [box, setBox] = useState<HTMLInputElement | null>(null);
  const highlightedId = highlighted && `${id}-${matches.indexOf(highlighted)}`;
  useEffect(() => {
    if (highlightedId) document.getElementById(highlightedId)?.scrollIntoView?.({ block: 'nearest' });
  }, [highlightedId]);

  const withOption = (option: EnumOption) =>
    isList ? [...ticked, ...(isTicked(option) ? [] : [valueOf(option)])] : valueOf(option);

  function highlight(option: EnumOption | undefined, typed: string): void {
    setHighlighted(option);
    if (option && (typed || !isList)) onEntry({ text: typed, value: withOption(option) });
    else if (!typed.trim()) onEntry({ text: typed, value: isList ? ticked : null });
    // No option fits. It is read as it stands, with what is ticked, and stays in the cell if it cannot be.
    else onEntry({ text: typed, value: readWith(typed) });
  }

  function readWith(typed: string): unknown {
    const whole = isList && ticked.length > 0 ? `${editText(column, ticked, ctx)}, ${typed}` : typed;
    const parsed = parseCell(column, whole, ctx);
    return parsed.ok ? parsed.value : new UnreadText(whole, parsed.message);
  }

  function choose(option: EnumOption): void {
    if (option.disabled) return;
    if (!isList) {
      onEntry({ value: valueOf(option) });
      return onDone();
    }
    const next = isTicked(option)
      ? ticked.filter((value) => String(value) !== String(option.value))
      : [...ticked, valueOf(option)];
    setTicked(next);
    setHighlighted(option);
    onEntry({ value: next });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    const enabled = matches.filter(isEnabled);
    if (isComposing(event)) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      const at = highlighted ? enabled.indexOf(highlighted) : key === 'ArrowUp' ? 0 : -1;
      highlight(enabled.at((at + (key === 'ArrowDown' ? 1 : -1)) % enabled.length), text);
    } else if (isList && highlighted && ((key === ' ' && !text) || (key === ',' && text))) {
      if (key === ' ' || !isTicked(highlighted)) choose(highlighted);
      else onEntry({ value: ticked });
      // A space may follow the comma, and must not untick what it ticked.
      if (key === ',') setHighlighted(undefined);
    } else if (key === 'Backspace' && !text) {
      setTicked(ticked.slice(0, -1));
      setHighlighted(undefined);
      onEntry({ value: isList ? ticked.slice(0, -1) : null });
    } else if (key !== ' ' || text) return;
    event.preventDefault();
  }

  return (
    <>
      <input
        ref={setBox}
        className="colonnade-editor-input"
        {...inputProps}
        role="combobox"
        aria-expanded={matches.length > 0}
        aria-controls={id}
        aria-autocomplete="list"
        aria-activedescendant={highlightedId}
        autoComplete="off"
        spellCheck={false}
        placeholder={editText(column, isList ? ticked : ticked[0], ctx) || translate('choose')}
        value={text}
        onChange={({ target: { value } }) => highlight(value.trim() ? search(value).find(isEnabled) : undefined, value)}
        onKeyDown={onKeyDown}
      />
      {box && (
        <Floating anchor={box.parentElement!} className="colonnade-popup colonnade-select-popup">
          {matches.length === 0 && <div className="colonnade-select-empty">{translate('noOptions')}</div>}
          <div
            id={id}
            className="colonnade-select-list"
            role="listbox"
            tabIndex={-1}
            aria-label={inputProps['aria-label']}
            aria-multiselectable={isList}
            hidden={matches.length === 0}
            onMouseDown={(event) => event.preventDefault()}
          >
            {matches.map((option, at) => (
              <div
                key={option.value}
                id={`${id}-${at}`}
                className="colonnade-option"
                role="option"
                aria-selected={isTicked(option)}
                aria-disabled={option.disabled}
                data-disabled={option.disabled ? '' : undefined}
                data-highlighted={option === highlighted ? '' : undefined}
                onClick={() => choose(option)}
              >
                <OptionContent option={option} />
              </div>
            ))}
          </div>
        </Floating>
      )}
    </>
  );
}
