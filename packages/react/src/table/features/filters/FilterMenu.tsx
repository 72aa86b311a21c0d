import { formatHeader, type Column } from '@colonnade/columns';
import { useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Anchored } from '../../../ui/popups/placement';
import { firstControl, SteadyPopover } from '../../../ui/popups/SteadyPopover';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { optionSearch } from '../../../values/inputs/optionSearch';
import type { TableState } from '../../state/store';
import { FilterEditor } from './FilterEditor';
import { ListSearch, LONG_LIST } from './ListSearch';
import { stepFocus } from './stepFocus';

interface FilterMenuProps<Row> extends Anchored {
  table: TableState<Row>;
  columns: readonly Column<Row>[];
}

/** Lists the columns that can be filtered, then shows the chosen one's editor in the same place. */
export function FilterMenu<Row>({ table, columns, ...popup }: FilterMenuProps<Row>) {
  const translate = useTranslate();
  const popupRef = useRef<HTMLDivElement>(null);
  const [search, setSearch] = useState('');
  const [chosenId, setChosenId] = useState<unknown>();
  const column = columns.find(({ id }) => id === chosenId);
  const found = optionSearch(columns.map((each) => ({ value: each.id, label: formatHeader(each, table.ctx) })))(search);

  function choose(id: unknown) {
    flushSync(() => setChosenId(id));
    firstControl(popupRef.current)?.focus();
  }

  const label = column
    ? translate('filterBy', { header: formatHeader(column, table.ctx) })
    : translate('filterChooseColumn');
  return (
    <SteadyPopover {...popup} popupRef={popupRef} label={label}>
      {column ? (
        <FilterEditor table={table} column={column} />
      ) : (
        <>
          {columns.length > LONG_LIST && (
            <ListSearch
              label={translate('filterSearchColumns')}
              value={search}
              onValueChange={setSearch}
              onEnter={() => choose(found[0]?.value)}
            />
          )}
          <div className="colonnade-filter-list">
            {found.map(({ value, label: header }) => (
              <button
                key={value}
                type="button"
                className="colonnade-option"
                data-step
                onKeyDown={stepFocus}
                onClick={() => choose(value)}
              >
                {header}
              </button>
            ))}
            <output className="colonnade-filter-note">{found.length === 0 && translate('filterNoColumns')}</output>
          </div>
        </>
      )}
    </SteadyPopover>
  );
}
