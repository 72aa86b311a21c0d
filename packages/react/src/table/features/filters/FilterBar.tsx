import type { Column } from '@colonnade/columns';
import { isUsedIn } from '@colonnade/columns/internal';
import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import {
  Button,
  Icon,
  IconButton,
  Input,
  isComposing,
  onDemand,
  takeKey,
  useEvent,
  useLateOwner,
  usePopup,
  useTranslate,
} from '../../../ui';
import type { Feature } from '../../grid/Feature';
import { connect, type TableState } from '../../state/store';
import { FilterChip, FilterPopover } from './FilterChip';

const FilterMenu = onDemand(() => import('./FilterMenu'), 'FilterMenu');
const WhereChip = onDemand(() => import('./WhereChip'), 'WhereChip');

/** The options of a table's filters. */
export interface FilterOptions {
  /**
   * Lets users edit the query's `where`: conditions joined by "and", "or" and "not". A `source` must serve it.
   *
   * Groups of conditions go four levels deep. An incomplete condition stays in the editor, and is left out of the
   * query. The editor's checklists have no counts.
   *
   * Setting it says that your bulk actions obey `where`. Without it, "select all" under a `where` lists the rows by id.
   */
  advancedFilters?: boolean;
}

const STANDING_CHIPS = 3;

const isOffered = <Row,>(column: Column<Row>) => isUsedIn(column, 'filter') && isUsedIn(column, 'table');

const select = ({ columns, shownColumns, query, options, ctx, updateQuery }: TableState<unknown>) => ({
  columns,
  shownColumns,
  filters: query.filters,
  where: query.where,
  // A part is given the options of every feature, but not their types.
  canEdit: (options as FilterOptions).advancedFilters,
  ctx,
  updateQuery,
});

/** A chip for the first few enum columns and for each filtered one, a button that adds a filter, and "Clear all". */
const FilterBar = /* @__PURE__ */ connect(select, function FilterBar(table) {
  const translate = useTranslate();
  const { popup, trigger } = usePopup('dialog');
  const [open, setOpen] = useState<{ id: string; anchor: HTMLElement }>();
  const addButton = useRef<HTMLButtonElement>(null);
  const { filters = [], where } = table;

  const offered = table.columns.filter(isOffered);
  const standing = table.shownColumns.filter((column) => column.enum && isOffered(column)).slice(0, STANDING_CHIPS);
  // A chip outlives its last filter for as long as its editor is open.
  const passing = table.columns.filter(
    (column) => !standing.includes(column) && (column.id === open?.id || filters.some(({ id }) => id === column.id)),
  );

  function clearAll() {
    addButton.current?.focus();
    table.updateQuery({ filters: [], where: undefined });
  }

  return (
    <>
      {[...standing, ...passing].map((column) => (
        <FilterChip
          key={column.id}
          table={table}
          filters={table.filters}
          column={column}
          standing={standing.includes(column)}
          anchor={open?.id === column.id ? open.anchor : undefined}
          onOpen={(anchor) => setOpen({ id: column.id, anchor })}
          onClose={() => setOpen((last) => (last?.id === column.id ? undefined : last))}
          fallbackFocus={addButton}
        />
      ))}
      {offered.length > 0 && (
        <button
          ref={addButton}
          type="button"
          className="colonnade-button"
          onPointerEnter={FilterMenu.preload}
          onFocus={FilterMenu.preload}
          {...trigger}
        >
          <Icon name="filter" />
          {translate('addFilter')}
        </button>
      )}
      {popup && <FilterMenu {...popup} columns={offered} />}
      {(where || table.canEdit) && <WhereChip {...table} offered={offered} fallbackFocus={addButton} />}
      {(where || filters.length > 0) && (
        <Button look="quiet" onClick={clearAll}>
          {translate('clearFilters')}
        </Button>
      )}
    </>
  );
});

// The first search of so many rows takes about a frame.
const SEARCHED_AT_ONCE = 20_000;

const selectSearch = ({ query, options: { label, rows = [] }, updateQuery, ask, isNested }: TableState<unknown>) => ({
  search: query.search ?? '',
  label,
  updateQuery,
  // Groups and trees have an index of their own.
  ask: rows.length > SEARCHED_AT_ONCE && !isNested ? ask : undefined,
});

const SearchBox = /* @__PURE__ */ connect(selectSearch, function SearchBox({ search, label, updateQuery, ask }) {
  const translate = useTranslate();
  const input = useRef<HTMLInputElement>(null);
  const { latest: text, send } = useLateOwner(search);
  const type = (next: string) => updateQuery({ search: send(() => next) });

  // A search that nobody sees has the text indexed while the user gets ready to type. It stops when they go elsewhere.
  const [isFocused, setFocused] = useState(false);
  const index = useEvent((signal: AbortSignal) => void ask?.({ search: 'q', limit: 0 }, signal).catch(() => {}));
  const isWaiting = isFocused && !text && !!ask;
  useEffect(() => {
    const controller = new AbortController();
    if (isWaiting) index(controller.signal);
    return () => controller.abort();
  }, [isWaiting, index]);

  function clear() {
    type('');
    input.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Escape' || !text || isComposing(event)) return;
    takeKey(event);
    clear();
  }

  return (
    <div className="colonnade-search">
      <Icon name="search" />
      <Input
        ref={input}
        type="search"
        label={translate('searchTable', { label })}
        placeholder={translate('search')}
        value={text}
        onText={type}
        data-takes-escape={text ? '' : undefined}
        onKeyDown={onKeyDown}
        onFocus={() => setFocused(true)}
        onBlur={() => setFocused(false)}
      />
      {text && <IconButton icon="close" label={translate('clearSearch')} tabIndex={-1} onClick={clear} />}
    </div>
  );
});

export const filtersFeature: Feature<unknown> = {
  columnPopup: {
    label: 'filterColumn',
    icon: 'filter',
    isOffered: (column) => isUsedIn(column, 'filter'),
    Popup: FilterPopover,
  },
  slots: {
    toolbarStart: (
      <>
        <SearchBox />
        <div className="colonnade-chips">
          <FilterBar />
        </div>
      </>
    ),
  },
};
