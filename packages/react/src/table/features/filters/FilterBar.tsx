import type { Column } from '@colonnade/columns';
import { isUsedIn } from '@colonnade/columns/internal';
import { useRef, useState } from 'react';
import { onDemand } from '../../../ui/popups/onDemand';
import { usePopup } from '../../../ui/popups/placement';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { Icon } from '../../../ui/theme/Icon';
import type { Feature } from '../../grid/Feature';
import { connect, type TableState } from '../../state/store';
import { FilterChip, FilterPopover } from './FilterChip';
import { SearchBox } from './SearchBox';

const FilterMenu = onDemand(async () => (await import('./FilterMenu')).FilterMenu);

const STANDING_CHIPS = 3;

const isOffered = <Row,>(column: Column<Row>) => isUsedIn(column, 'filter') && isUsedIn(column, 'table');

const select = ({ columns, shownColumns, query: { filters }, ctx, updateQuery }: TableState<unknown>) => ({
  columns,
  shownColumns,
  filters,
  ctx,
  updateQuery,
});

/** A chip for the first few enum columns and for each filtered one, a button that adds a filter, and "Clear all". */
const FilterBar = /* @__PURE__ */ connect(select, function FilterBar(table) {
  const translate = useTranslate();
  const { popup, trigger } = usePopup('dialog');
  const [open, setOpen] = useState<{ id: string; anchor: HTMLElement }>();
  const addButton = useRef<HTMLButtonElement>(null);
  const { filters = [] } = table;

  const offered = table.columns.filter(isOffered);
  const standing = table.shownColumns.filter((column) => column.enum && isOffered(column)).slice(0, STANDING_CHIPS);
  // A chip outlives its last filter for as long as its editor is open.
  const passing = table.columns.filter(
    (column) => !standing.includes(column) && (column.id === open?.id || filters.some(({ id }) => id === column.id)),
  );

  function clearAll() {
    addButton.current?.focus();
    table.updateQuery({ filters: [] });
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
      {filters.length > 0 && (
        <button type="button" className="colonnade-button" data-look="quiet" onClick={clearAll}>
          {translate('clearFilters')}
        </button>
      )}
    </>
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
        <FilterBar />
      </>
    ),
  },
};
