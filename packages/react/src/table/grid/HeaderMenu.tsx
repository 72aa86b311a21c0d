import { formatHeader, type Column } from '@colonnade/columns';
import { isUsedIn } from '@colonnade/columns/internal';
import { directionOf } from '../../ui/hooks/dom';
import { AnchoredMenu, type MenuEntry } from '../../ui/popups/AnchoredMenu';
import type { Anchored } from '../../ui/popups/placement';
import { useTranslate, type Translate } from '../../ui/provider/useTranslate';
import { Icon, type IconName } from '../../ui/theme/Icon';
import { sideOf } from '../state/columnModel';
import type { Side } from '../state/Layout';
import { pinColumn, showColumn } from '../state/layoutChanges';
import type { PartProps } from '../useDataTable';
import { stepColumn } from './stepColumn';

interface HeaderMenuProps<Row> extends PartProps<Row>, Anchored {
  column: Column<Row>;
  onFilter: () => void;
  onFit: () => void;
  onStep: (step: number) => void;
}

export function HeaderMenu<Row>({ table, column, onFilter, onFit, onStep, ...popup }: HeaderMenuProps<Row>) {
  const translate = useTranslate();
  const { layout, updateLayout, updateQuery, query } = table;
  const { id } = column;
  const sorts = column.sortable !== false;
  const pinned = sideOf(layout, id);
  const toRight = directionOf(popup.anchor) === 'rtl' ? -1 : 1;

  const entry = (
    key: Parameters<Translate>[0],
    icon: IconName,
    onSelect: () => void,
    disabled?: boolean,
  ): MenuEntry => ({
    label: translate(key),
    icon: <Icon name={icon} />,
    onSelect,
    disabled,
  });
  const move = (key: 'moveLeft' | 'moveRight', icon: IconName, step: number) =>
    entry(key, icon, () => onStep(step), !stepColumn(table, id, step));
  const pin = (key: 'pinLeft' | 'pinRight' | 'unpin', side: Side | undefined) =>
    side !== pinned && entry(key, side ? 'pin' : 'close', () => updateLayout(pinColumn(layout, id, side)));

  return (
    <AnchoredMenu
      {...popup}
      label={translate('columnMenu', { header: formatHeader(column, table.ctx) })}
      groups={[
        [
          sorts && entry('sortAscending', 'ascending', () => updateQuery({ sort: [{ id }] })),
          sorts && entry('sortDescending', 'descending', () => updateQuery({ sort: [{ id, desc: true }] })),
          query.sort?.some((each) => each.id === id) &&
            entry('clearSort', 'close', () => updateQuery({ sort: query.sort?.filter((each) => each.id !== id) })),
          isUsedIn(column, 'filter') && entry('filterColumn', 'filter', onFilter),
        ],
        [
          move('moveLeft', 'left', -toRight),
          move('moveRight', 'right', toRight),
          pin('pinLeft', toRight > 0 ? 'start' : 'end'),
          pin('pinRight', toRight > 0 ? 'end' : 'start'),
          pin('unpin', undefined),
        ],
        [
          entry('fitColumn', 'fit', onFit),
          entry('hideColumn', 'hide', () => updateLayout(showColumn(layout, id, false)), table.shownColumns.length < 2),
        ],
      ]}
    />
  );
}
