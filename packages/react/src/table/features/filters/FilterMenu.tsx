import type { Column } from '@colonnade/columns';
import { distinctHeader } from '@colonnade/columns/internal';
import { useState } from 'react';
import { Input, isComposing, type Anchored } from '../../../ui';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import { optionSearch } from '../../../values/inputs/optionSearch';
import { useTableState } from '../../state/store';
import { LONG_LIST } from './ConditionFields';
import { FilterPopover } from './FilterPopover';

interface FilterMenuProps<Row> extends Anchored {
  columns: readonly Column<Row>[];
}

/** Lists the columns that can be filtered, then shows the chosen one's editor in the same place. */
export function FilterMenu<Row>({ columns, ...popup }: FilterMenuProps<Row>) {
  const table = useTableState<Row>();
  const translate = useTranslate();
  const [search, setSearch] = useState('');
  const [chosenId, setChosenId] = useState<unknown>();
  const found = optionSearch(
    columns.map((each) => ({ value: each.id, label: distinctHeader(each, columns, table.ctx) })),
  )(search);
  return (
    <FilterPopover {...popup} column={columns.find(({ id }) => id === chosenId)}>
      {columns.length > LONG_LIST && (
        <Input
          label={translate('filterSearchColumns')}
          value={search}
          onText={setSearch}
          onKeyDown={(event) => event.key === 'Enter' && !isComposing(event) && setChosenId(found[0]?.value)}
        />
      )}
      <div className="colonnade-popup-list">
        {found.map(({ value, label }) => (
          <button key={value} type="button" className="colonnade-option" onClick={() => setChosenId(value)}>
            {label}
          </button>
        ))}
        <output className="colonnade-popup-note">{found.length === 0 && translate('filterNoColumns')}</output>
      </div>
    </FilterPopover>
  );
}
