import { Combobox } from '@base-ui/react/combobox';
import type { EnumOption } from '@colonnade/columns';
import { memo, useMemo, useState } from 'react';
import { POSITIONER } from '../../ui/popups/placement';
import { useTranslate } from '../../ui/provider/useTranslate';
import type { ListProps } from './ListProps';
import { OptionContent } from './OptionContent';
import { optionSearch } from './optionSearch';

/** How many options are rendered at first, and added each time the end of the list comes near. */
const BATCH = 50;

const Match = memo(function Match({ option, index, count }: { option: EnumOption; index: number; count: number }) {
  return (
    <Combobox.Item
      className="colonnade-option"
      value={String(option.value)}
      disabled={option.disabled}
      aria-posinset={index + 1}
      aria-setsize={count}
    >
      <OptionContent option={option} />
    </Combobox.Item>
  );
});

/** A long list under a search box. */
export function SearchList({ label, options, root, trigger, home }: ListProps) {
  const translate = useTranslate();
  const [query, setQuery] = useState('');
  const [limit, setLimit] = useState(BATCH);
  const [chosenAtOpen, setChosenAtOpen] = useState(root.value);
  const search = useMemo(() => optionSearch(options), [options]);

  const matches = useMemo(() => {
    const found = search(query);
    if (query.trim() || found.length <= BATCH) return found;
    // What is chosen could lie beyond the first batch, so it leads the list.
    const chosen = new Set([chosenAtOpen].flat());
    return [...found].sort((a, b) => Number(chosen.has(String(b.value))) - Number(chosen.has(String(a.value))));
  }, [search, query, chosenAtOpen]);
  const shown = useMemo(() => matches.slice(0, limit), [matches, limit]);
  const codes = useMemo(() => shown.map((option) => String(option.value)), [shown]);

  function changeQuery(text: string) {
    setQuery(text);
    setLimit(BATCH);
  }

  function changeOpen(open: boolean) {
    if (open) {
      changeQuery('');
      setChosenAtOpen(root.value);
    }
    root.onOpenChange(open);
  }

  return (
    <Combobox.Root
      {...root}
      onOpenChange={changeOpen}
      items={codes}
      filter={null}
      inputValue={query}
      onInputValueChange={changeQuery}
      autoHighlight
      loopFocus={shown.length === matches.length}
    >
      <Combobox.Trigger
        {...trigger}
        onKeyDown={(event) => {
          if (!/^\S$/u.test(event.key) || event.ctrlKey || event.metaKey) return;
          // Typing on the closed button starts a search. Base UI would choose from the rendered batch alone.
          event.preventBaseUIHandler();
          event.preventDefault();
          if (!root.open) changeOpen(true);
          setQuery((text) => text + event.key);
        }}
      />
      <Combobox.Portal container={home}>
        <Combobox.Positioner {...POSITIONER}>
          <Combobox.Popup className="colonnade-popup colonnade-select-popup" aria-label={label}>
            <Combobox.Input
              className="colonnade-input"
              aria-label={translate('search')}
              placeholder={translate('search')}
            />
            <Combobox.Empty className="colonnade-select-empty">{translate('noOptions')}</Combobox.Empty>
            <Combobox.List
              className="colonnade-select-list"
              aria-label={label}
              onScroll={({ currentTarget: list }) => {
                const nearEnd = list.scrollHeight - list.scrollTop < 2 * list.clientHeight;
                if (nearEnd && limit < matches.length) setLimit(limit + BATCH);
              }}
            >
              {shown.map((option, index) => (
                <Match key={option.value} option={option} index={index} count={matches.length} />
              ))}
            </Combobox.List>
          </Combobox.Popup>
        </Combobox.Positioner>
      </Combobox.Portal>
    </Combobox.Root>
  );
}
