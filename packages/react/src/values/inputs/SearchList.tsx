import type { EnumOption } from '@colonnade/columns';
import type { Filter, Reference } from '@colonnade/columns/internal';
import { useEffect, useId, useMemo, useState, type ComponentPropsWithRef, type KeyboardEvent } from 'react';
import { useEvent, useTranslate } from '../../ui';
import { AnchoredPopover } from '../../ui/popups/AnchoredPopover';
import { codeOf, useCombobox } from './useCombobox';
import { useRecordOptions, type Remote } from './useRecordOptions';

/** What a dropdown gives either kind of list. Codes are text here, as they are in a form. */
export interface ListProps {
  label: string;
  options: readonly EnumOption[];
  codes: string[];
  multiple: boolean;
  /** Chooses a code or, where many can be chosen, ticks or unticks it. */
  onPick: (code: string) => void;
  field: { name: string | undefined; required: boolean; disabled: boolean };
  trigger: ComponentPropsWithRef<'button'>;
  /** The dropdown's outermost element, in which its popup is rendered. */
  home: HTMLElement | null;
  /** The records that can be chosen, which are read only while the list is open. `options` are then the chosen ones. */
  records?: { reference: Reference; where: readonly Filter[] } | undefined;
}

const ABOVE_OR_BELOW = { collisionAvoidance: { fallbackAxisSide: 'none' } } as const;

/** A button that opens a long list under a search box. */
export function SearchList(props: ListProps) {
  const { label, options, codes, multiple, onPick, field, trigger, home } = props;
  const id = useId();
  const [search, setSearch] = useState<{ anchor: HTMLElement; text: string }>();
  const close = () => setSearch(undefined);
  const Opened = props.records ? RecordSearch : Search;

  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    const { key, currentTarget: anchor } = event;
    const isCharacter = /^\S$/u.test(key) && !event.ctrlKey && !event.metaKey;
    if (!isCharacter && key !== 'ArrowDown' && key !== 'ArrowUp') return;
    event.preventDefault();
    // More keys may come before the box has the focus.
    setSearch({ anchor, text: (search?.text ?? '') + (isCharacter ? key : '') });
  }

  function autofill(text: string) {
    const fits = (name: string) => name.toLowerCase() === text.toLowerCase();
    const option = options.find((each) => fits(codeOf(each)) || fits(each.label));
    if (option && !multiple) onPick(codeOf(option));
  }

  return (
    <>
      <button
        type="button"
        // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- A select cannot hold a search box.
        role="combobox"
        aria-haspopup="dialog"
        aria-expanded={!!search}
        aria-controls={search && id}
        aria-required={field.required || undefined}
        disabled={field.disabled}
        onClick={({ currentTarget: anchor }) => setSearch(search ? undefined : { anchor, text: '' })}
        onKeyDown={onKeyDown}
        {...trigger}
      />
      {/* A browser neither validates nor fills in an input of the hidden type. */}
      <input
        {...field}
        className="colonnade-unseen"
        tabIndex={-1}
        aria-hidden
        name={multiple ? undefined : field.name}
        value={codes[0] ?? ''}
        onChange={(event) => autofill(event.target.value)}
        onFocus={() => home?.querySelector('button')?.focus()}
      />
      {multiple && codes.map((code) => <input key={code} {...field} type="hidden" value={code} />)}
      {search && (
        <AnchoredPopover
          id={id}
          className="colonnade-select-popup"
          position={ABOVE_OR_BELOW}
          label={label}
          anchor={search.anchor}
          onClose={close}
        >
          <Opened {...props} text={search.text} onText={(text) => setSearch({ ...search, text })} onClose={close} />
        </AnchoredPopover>
      )}
    </>
  );
}

type SearchProps = ListProps & { text: string; onText: (text: string) => void; onClose: () => void };

function RecordSearch(props: SearchProps) {
  const { reference, where } = props.records!;
  const { options, remote } = useRecordOptions(reference, where, props.text);
  // What is chosen leads the list, since it may be on no page that has come, or be gone.
  const [chosen] = useState(props.options);
  const isLed = !props.text.trim() && chosen.length > 0;
  const listed = useMemo(() => {
    if (!isLed) return options;
    const codes = new Set(chosen.map(codeOf));
    return [...chosen, ...options.filter((option) => !codes.has(codeOf(option)))];
  }, [isLed, chosen, options]);
  return <Search {...props} options={listed} remote={remote} />;
}

function Search(props: SearchProps & { remote?: Remote | undefined }) {
  const { multiple, onPick, onText, onClose } = props;
  const name = useTranslate()('search');
  const { inputProps, list, highlighted, pick } = useCombobox({
    ...props,
    highlightsOnHover: true,
    onInput: onText,
    onPick(option) {
      onPick(codeOf(option));
      if (multiple) onText('');
      else onClose();
    },
    onKeyDown(event) {
      if (event.key !== 'Enter' && event.key !== 'Tab') return;
      // Closing hands the focus to the button, from where Tab goes on.
      if (event.key === 'Enter' || event.shiftKey) event.preventDefault();
      if (event.key === 'Enter' && props.remote?.failure) props.remote.loadMore();
      else if (event.key === 'Enter' && highlighted) pick(highlighted);
      else if (event.key === 'Enter' && props.remote?.isStale) setEnteredOn(props.text);
      else onClose();
    },
  });
  // An Enter that comes before the reply takes the best match once there is one.
  const [enteredOn, setEnteredOn] = useState<string>();
  const finishEnter = useEvent(() => {
    setEnteredOn(undefined);
    if (enteredOn === props.text && highlighted) pick(highlighted);
  });
  const isDue = enteredOn !== undefined && !props.remote?.isStale;
  useEffect(() => {
    if (isDue) finishEnter();
  }, [isDue, finishEnter]);
  return (
    <>
      <input className="colonnade-input" aria-label={name} placeholder={name} {...inputProps} />
      {list}
    </>
  );
}
