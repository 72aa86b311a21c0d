import { formatHeader, type Column } from '@colonnade/columns';
import { formatValue, isUsedIn, listItems } from '@colonnade/columns/internal';
import type { PartProps } from '../data-table/useDataTable';
import { useSay } from '../messages/useSay';
import { usePopup } from '../popups/usePopup';
import { onDemand } from '../state/onDemand';
import { Icon } from '../theme/Icon';
import { IconButton } from '../theme/IconButton';

const OptionFilter = onDemand(async () => (await import('./OptionFilter')).OptionFilter);

/** A dropdown for each enum column. */
export function FilterBar<Row>({ table }: PartProps<Row>) {
  return table.columns
    .filter((column) => column.enum && isUsedIn(column, 'filter') && isUsedIn(column, 'table'))
    .map((column) => <FilterChip key={column.id} table={table} column={column} />);
}

function FilterChip<Row>({ table, column }: PartProps<Row> & { column: Column<Row> }) {
  const say = useSay();
  const { popup, trigger } = usePopup('dialog');
  const { filters = [] } = table.query;
  const header = formatHeader(column, table.ctx);
  const own = filters.find(({ id, op }) => id === column.id && (op === 'in' || op === 'eq'));
  const chosen = own ? listItems(own.value) : [];

  function choose(value: readonly unknown[]) {
    const others = filters.filter((filter) => filter !== own);
    table.updateQuery({ filters: value.length > 0 ? [...others, { id: column.id, op: 'in', value }] : others });
  }

  return (
    <span className="colonnade-chip" data-active={own ? '' : undefined}>
      <button type="button" className="colonnade-button" onPointerEnter={OptionFilter.preload} {...trigger}>
        <span aria-hidden>{header}</span>
        <span className="colonnade-unseen">{say('filterBy', { header })}</span>
        {own ? (
          <span className="colonnade-chip-value">
            {' '}
            {chosen.map((code) => formatValue(column, code, table.ctx)).join(', ')}
          </span>
        ) : (
          <Icon name="down" />
        )}
      </button>
      {own && <IconButton icon="close" label={say('removeFilter', { header })} onClick={() => choose([])} />}
      {popup && <OptionFilter {...popup} column={column} chosen={chosen} onChoose={choose} />}
    </span>
  );
}
