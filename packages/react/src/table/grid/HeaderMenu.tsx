import { formatHeader, type Column } from '@colonnade/columns';
import { isSortable } from '@colonnade/columns/internal';
import { directionOf, Icon, type Anchored, type IconName } from '../../ui';
import { useTranslate, type Translate } from '../../ui/provider/laterTranslate';
import { AnchoredMenu, type MenuEntry } from '../../ui/popups/AnchoredMenu';
import { FIT_ICON, HIDE_ICON, LEFT_ICON, PIN_ICON, RIGHT_ICON } from '../../ui/theme/moreIcons';
import { sideOf } from '../state/columnModel';
import type { Side } from '../state/Layout';
import { pinColumn, showColumn, stepTarget } from '../state/layoutChanges';
import { useTableState } from '../state/store';
import { useFeatures, type ColumnPopup } from './Feature';

interface HeaderMenuProps extends Anchored {
  column: Column<unknown>;
  onShow: (Popup: ColumnPopup['Popup']) => void;
  onFit: () => void;
  onStep: (step: number) => void;
}

export function HeaderMenu({ column, onShow, onFit, onStep, ...popup }: HeaderMenuProps) {
  const translate = useTranslate();
  const { layout, changeLayout, updateQuery, query, columns, shownColumns, ctx } = useTableState();
  const features = useFeatures();
  // A pivot's columns come from its data, and cannot be arranged.
  const isOwn = columns.includes(column);
  const popups = features.flatMap(({ columnPopup }) => (columnPopup?.isOffered(column) ? columnPopup : []));
  const { id } = column;
  const sorts = isSortable(column);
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
    entry(key, icon, () => onStep(step), !stepTarget(shownColumns, layout, id, step));
  const pin = (key: 'pinLeft' | 'pinRight' | 'unpin', side: Side | undefined) =>
    side !== pinned && entry(key, side ? PIN_ICON : 'close', () => changeLayout((last) => pinColumn(last, id, side)));

  return (
    <AnchoredMenu
      {...popup}
      label={translate('columnMenu', { header: formatHeader(column, ctx) })}
      groups={[
        [
          sorts && entry('sortAscending', 'ascending', () => updateQuery({ sort: [{ id }] })),
          sorts && entry('sortDescending', 'descending', () => updateQuery({ sort: [{ id, desc: true }] })),
          query.sort?.some((each) => each.id === id) &&
            entry('clearSort', 'close', () => updateQuery({ sort: query.sort?.filter((each) => each.id !== id) })),
          ...popups.map(({ label, icon, Popup }) => entry(label, icon, () => onShow(Popup))),
        ],
        features.flatMap(({ columnEntries }) => columnEntries?.(column, onShow) ?? []),
        isOwn
          ? [
              move('moveLeft', LEFT_ICON, -toRight),
              move('moveRight', RIGHT_ICON, toRight),
              pin('pinLeft', toRight > 0 ? 'start' : 'end'),
              pin('pinRight', toRight > 0 ? 'end' : 'start'),
              pin('unpin', undefined),
            ]
          : [],
        [
          entry('fitColumn', FIT_ICON, onFit),
          isOwn &&
            entry(
              'hideColumn',
              HIDE_ICON,
              () => changeLayout((last) => showColumn(last, id, false)),
              shownColumns.length < 2,
            ),
        ],
      ]}
    />
  );
}
