/* oxlint-disable jsx-a11y/prefer-tag-over-role, jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- The box takes the keys for its list. */
import type { EnumOption } from '@colonnade/columns';
import { memo, useEffect, useId, useMemo, useState, type ChangeEvent, type KeyboardEvent } from 'react';
import { Icon, isComposing } from '../../ui';
import { CHECK_ICON } from '../../ui/theme/moreIcons';
import { Badge, withIcon } from '../cells/valueContent';
import { bestFirst, optionSearch } from './optionSearch';
import { RemoteNote } from './RemoteNote';
import type { Remote } from './useRecordOptions';

/** How many options are rendered at first, and added each time the end of the list comes near. */
const BATCH = 50;

interface ComboboxOptions {
  /** The list's name. */
  label: string | undefined;
  options: readonly EnumOption[];
  /** The chosen codes, as text. */
  codes: readonly string[];
  multiple: boolean;
  text: string;
  /** Called on typing and on an arrow key, with the option that is highlighted from then on. */
  onInput: (text: string, highlighted: EnumOption | undefined) => void;
  /** Where the list stays open, it must clear the text. */
  onPick: (option: EnumOption) => void;
  /** Gets the keys that neither the list nor an input method takes. */
  onKeyDown: (event: KeyboardEvent) => void;
  highlightsOnHover?: boolean;
  /** Set when a source does the searching, and `options` are its matches. */
  remote?: Remote | undefined;
}

export const codeOf = ({ value }: { value: unknown }) => String(value);
const isEnabled = ({ disabled }: EnumOption) => !disabled;

/**
 * A box that searches a list: spread `inputProps` on an input, and render `list` in a popup. The focus never leaves
 * the box and no key waits for the list, so a name can be typed and Enter pressed faster than any list is drawn.
 */
export function useCombobox(props: ComboboxOptions) {
  const { label, options, codes, multiple, text, onInput, remote } = props;
  const id = useId();
  const isRemote = !!remote;
  const search = useMemo(
    () => (isRemote ? (typed: string) => bestFirst(options, typed) : optionSearch(options)),
    [options, isRemote],
  );
  const [codesAtOpen] = useState(() => new Set(codes));
  const matches = useMemo(() => {
    const found = search(text);
    if (isRemote || text.trim() || found.length <= BATCH) return found;
    // What is chosen could lie beyond the first batch, so it leads the list.
    return [...found].sort((a, b) => Number(codesAtOpen.has(codeOf(b))) - Number(codesAtOpen.has(codeOf(a))));
  }, [search, text, codesAtOpen, isRemote]);
  const [limit, setLimit] = useState(BATCH);
  const shown = remote ? matches : matches.slice(0, limit);
  const hasMore = remote?.hasMore ?? shown.length < matches.length;
  const showMore = () => (remote ? remote.loadMore() : hasMore && setLimit(limit + BATCH));

  // Once the text is another, the highlight is on its best match.
  const [placed, setPlaced] = useState({ text: '', code: multiple ? undefined : codes[0] });
  const isAnswered = (typed: string) => !remote || (typed === text && !remote.isStale);
  const bestMatch = (typed: string) => (typed.trim() && isAnswered(typed) ? search(typed).find(isEnabled) : undefined);
  const isPlaced = placed.text === text && isAnswered(text) && (!remote || placed.code !== undefined);
  const highlighted = isPlaced ? shown.find((each) => codeOf(each) === placed.code) : bestMatch(text);
  const highlight = (option: EnumOption | undefined, typed = text) =>
    setPlaced({ text: typed, code: option && codeOf(option) });

  const [listbox, setListbox] = useState<HTMLElement | null>(null);
  const isStale = remote?.isStale;
  useEffect(() => {
    if (isStale) listbox?.scrollTo?.({ top: 0 });
  }, [listbox, isStale]);
  const place = highlighted ? shown.indexOf(highlighted) : -1;
  useEffect(() => {
    // A popup has its height only once it has been placed. What is under the pointer must not move.
    const frame = requestAnimationFrame(() =>
      listbox?.querySelector('[data-highlighted]:not(:hover)')?.scrollIntoView?.({ block: 'nearest' }),
    );
    return () => cancelAnimationFrame(frame);
  }, [listbox, place, text]);

  function input(typed: string, option: EnumOption | undefined) {
    if (typed !== text) setLimit(BATCH);
    highlight(option, typed);
    onInput(typed, option);
  }

  function pick(option: EnumOption) {
    if (option.disabled) return;
    highlight(option, '');
    props.onPick(option);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (isComposing(event)) return;
    const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
    if (!step) return props.onKeyDown(event);
    event.preventDefault();
    if (!isAnswered(text)) return;
    const enabled = shown.filter(isEnabled);
    const at = (highlighted ? enabled.indexOf(highlighted) : step < 0 ? 0 : -1) + step;
    if (remote && step > 0 && at >= enabled.length - 5) showMore();
    // It goes round only a list that is all there.
    input(text, hasMore ? (enabled[at] ?? highlighted) : enabled.at(at % enabled.length));
  }

  const inputProps = {
    role: 'combobox',
    'aria-expanded': shown.length > 0,
    'aria-controls': id,
    'aria-autocomplete': 'list',
    'aria-activedescendant': place < 0 ? undefined : `${id}-${place}`,
    autoComplete: 'off',
    spellCheck: false,
    value: text,
    onChange: ({ target: { value } }: ChangeEvent<HTMLInputElement>) => input(value, bestMatch(value)),
    onKeyDown,
  } as const;

  const list = (
    <>
      <div
        ref={setListbox}
        id={id}
        className="colonnade-select-list"
        role="listbox"
        tabIndex={-1}
        aria-label={label}
        aria-multiselectable={multiple}
        aria-busy={remote?.isStale || undefined}
        hidden={shown.length === 0}
        onMouseDown={(event) => event.preventDefault()}
        onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
          if (scrollHeight - scrollTop < 2 * clientHeight && !remote?.failure) showMore();
        }}
      >
        {shown.map((option, at) => (
          <div
            key={option.value}
            id={`${id}-${at}`}
            className="colonnade-option"
            role="option"
            aria-selected={codes.includes(codeOf(option))}
            aria-disabled={option.disabled}
            aria-posinset={at + 1}
            aria-setsize={remote?.hasMore ? (remote.total ?? -1) : matches.length}
            data-disabled={option.disabled ? '' : undefined}
            data-highlighted={at === place ? '' : undefined}
            onMouseMove={() => props.highlightsOnHover && at !== place && isEnabled(option) && highlight(option)}
            onClick={() => pick(option)}
          >
            <OptionContent option={option} />
          </div>
        ))}
      </div>
      <RemoteNote remote={remote} isEmpty={shown.length === 0} />
    </>
  );

  return { inputProps, list, highlighted, highlight, pick };
}

export function OptionLabel({ option: { label, tone, icon } }: { option: EnumOption }) {
  return tone ? <Badge tone={tone}>{withIcon(icon, label)}</Badge> : withIcon(icon, <bdi>{label}</bdi>);
}

export const OptionContent = /* @__PURE__ */ memo(function OptionContent({ option }: { option: EnumOption }) {
  return (
    <>
      <span className="colonnade-select-option-text">
        <OptionLabel option={option} />
        {option.description && <span className="colonnade-select-note">{option.description}</span>}
      </span>
      <Icon name={CHECK_ICON} />
    </>
  );
});
