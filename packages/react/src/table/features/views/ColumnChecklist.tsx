import { formatHeader } from '@colonnade/columns';
import { groupTitles } from '@colonnade/columns/internal';
import { fold } from '@colonnade/formatters/internal';
import { memo, useMemo, useRef, useState, type KeyboardEvent } from 'react';
import { Input, isComposing, NO_FORM, useEvent } from '../../../ui';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import { arrangeColumns } from '../../state/columnModel';
import { showColumn } from '../../state/layoutChanges';
import type { TableState } from '../../state/store';

const MOST_WITHOUT_SEARCH = 10;

/** A checkbox for each column. The list is one tab stop, or 500 columns would bury the controls after it. */
export function ColumnChecklist<Row>({ table }: { table: TableState<Row> }) {
  const translate = useTranslate();
  const { columns, layout, ctx, shownColumns } = table;
  const list = useRef<HTMLFieldSetElement>(null);
  const [search, setSearch] = useState('');
  const [focusedId, setFocusedId] = useState<string>();

  const entries = useMemo(() => {
    return arrangeColumns(columns, layout).all.map((column) => {
      const header = formatHeader(column, ctx) || column.id;
      const group = groupTitles(column, ctx).join(' / ');
      return { id: column.id, header, group, text: fold(`${header} ${group}`) };
    });
  }, [columns, layout, ctx]);
  const words = fold(search).split(/\s+/);
  const found = entries.filter(({ text }) => words.every((word) => text.includes(word)));
  const tabStop = found.find(({ id }) => id === focusedId) ?? found[0];
  const shown = new Set(shownColumns.map(({ id }) => id));

  const toggle = useEvent((id: string, isShown: boolean) => {
    // When a layout hides every column the grid still shows one, which must not vanish as a second is ticked.
    const kept = shown.size === 1 ? { [shownColumns[0]!.id]: true } : {};
    table.changeLayout((last) => showColumn({ shown: { ...last.shown, ...kept } }, id, isShown));
  });

  const moveFocus = useEvent((event: KeyboardEvent<HTMLInputElement>) => {
    // Enter would submit a form round the table.
    if (event.key === 'Enter') event.preventDefault();
    const boxes = [...list.current!.querySelectorAll('input')];
    const at = boxes.indexOf(event.currentTarget);
    const last = boxes.length - 1;
    const moves: Record<string, number> =
      at < 0
        ? { ArrowDown: 0 }
        : { ArrowDown: at + 1, ArrowUp: at - 1, PageDown: at + 10, PageUp: at - 10, Home: 0, End: last };
    const to = moves[event.key];
    if (to === undefined || isComposing(event)) return;
    event.preventDefault();
    boxes[Math.max(0, Math.min(last, to))]?.focus();
  });

  return (
    <>
      {(entries.length > MOST_WITHOUT_SEARCH || search) && (
        <Input
          type="search"
          label={translate('searchColumns')}
          value={search}
          onText={setSearch}
          onKeyDown={moveFocus}
        />
      )}
      <fieldset ref={list} className="colonnade-popup-list" aria-label={translate('shownColumns')}>
        {found.map(({ id, header, group }) => (
          <ColumnOption
            key={id}
            id={id}
            header={header}
            group={group}
            isShown={shown.has(id)}
            isLast={shown.has(id) && shown.size === 1}
            isTabStop={id === tabStop?.id}
            onToggle={toggle}
            onFocus={setFocusedId}
            onKeyDown={moveFocus}
          />
        ))}
      </fieldset>
      <output className="colonnade-popup-note">{found.length === 0 && translate('noMatchingColumns')}</output>
    </>
  );
}

interface ColumnOptionProps {
  id: string;
  header: string;
  group: string;
  isShown: boolean;
  isLast: boolean;
  isTabStop: boolean;
  onToggle: (id: string, isShown: boolean) => void;
  onFocus: (id: string) => void;
  onKeyDown: (event: KeyboardEvent<HTMLInputElement>) => void;
}

const ColumnOption = memo(function ColumnOption(props: ColumnOptionProps) {
  const { id, header, group, isShown, isLast } = props;
  return (
    <label className="colonnade-option" data-disabled={isLast ? '' : undefined}>
      <input
        {...NO_FORM}
        className="colonnade-checkbox"
        type="checkbox"
        checked={isShown}
        aria-disabled={isLast || undefined}
        tabIndex={props.isTabStop ? 0 : -1}
        onChange={() => !isLast && props.onToggle(id, !isShown)}
        onFocus={() => props.onFocus(id)}
        onKeyDown={props.onKeyDown}
      />
      <span className="colonnade-picker-name">{header}</span>{' '}
      {group && <span className="colonnade-picker-group">{group}</span>}
    </label>
  );
});
