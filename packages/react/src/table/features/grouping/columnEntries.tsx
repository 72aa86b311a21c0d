import { formatHeader, type Column, type TotalKind } from '@colonnade/columns';
import { isDated, isUsedIn, totalKindsFor, totalName } from '@colonnade/columns/internal';
import type { Grouping, Query } from '@colonnade/query';
import { canGroup } from '@colonnade/query/internal';
import { Icon, type Anchored } from '../../../ui';
import type { MenuEntry } from '../../../ui/popups/AnchoredMenu';
import { GROUP_ICON, TOTAL_ICON } from '../../../ui/theme/moreIcons';
import type { ColumnPopup } from '../../grid/Feature';
import { useTableState } from '../../state/store';
import { Menu } from './Menu';
import type { GroupedTable } from './useGrouping';
import { translateGrouping, useGroupingText } from './useGroupingText';

/** The two lists of groupings in a query. */
export type Axis = 'groupBy' | 'pivotBy';

export const isGroupable = <Row,>({ unserved }: Pick<GroupedTable<Row>, 'unserved'>, column: Column<Row>) =>
  canGroup(column) && isUsedIn(column, 'table') && !column.type.picture && !unserved?.group?.includes(column.id);

/** The change that adds a column to a list. Dates start by month, since few rows share a day and fewer an instant. */
export function withGrouping<Row>(query: Query, axis: Axis, { id, type }: Column<Row>): Query {
  const taken = [...(query.groupBy ?? []), ...(query.pivotBy ?? [])].filter((each) => each.id === id);
  const by = (['month', 'year', 'day', 'quarter', 'week'] as const).find(
    (period) => !taken.some((each) => each.by === period),
  );
  const grouping: Grouping = isDated(type) && by ? { id, by } : { id };
  return { [axis]: [...(query[axis] ?? []), grouping] };
}

/** What a column's menu offers for groups and totals. */
export function columnEntries<Row>(table: GroupedTable<Row>, id: string, show: (Popup: ColumnPopup['Popup']) => void) {
  const { options, query, updateQuery, ctx } = table;
  const column = table.columns.find((each) => each.id === id);
  if (!column || !(options.groupable || options.pivotable)) return [];

  function toggle(axis: Axis): MenuEntry | false {
    const others = query[axis]?.filter((each) => each.id !== id) ?? [];
    const isIn = others.length < (query[axis]?.length ?? 0);
    const [add, remove] =
      axis === 'groupBy'
        ? (['groupByColumn', 'ungroupColumn'] as const)
        : (['pivotByColumn', 'unpivotColumn'] as const);
    return (
      (isIn || isGroupable(table, column!)) && {
        label: translateGrouping(isIn ? remove : add, ctx),
        icon: <Icon name={isIn ? 'close' : axis === 'groupBy' ? GROUP_ICON : 'columns'} />,
        onSelect: () => updateQuery(isIn ? { [axis]: others } : withGrouping(query, axis, column!)),
      }
    );
  }
  return [
    toggle('groupBy'),
    !!options.pivotable && toggle('pivotBy'),
    !table.unserved?.group?.includes(id) && {
      label: translateGrouping('chooseTotal', ctx),
      icon: <Icon name={TOTAL_ICON} />,
      onSelect: () => show(TotalMenu),
    },
  ];
}

/** The totals that a column can have. */
export function TotalMenu({ column: { id }, ...popup }: Anchored & { column: Column<unknown> }) {
  const text = useGroupingText();
  const { columns, options, query, updateQuery, ctx } = useTableState();
  // In a pivot, the header's own column is one of figures.
  const column = columns.find((each) => each.id === id)!;
  const declared = options.columns?.find((each) => each.id === id)?.total;

  function entry(kind: TotalKind | undefined): MenuEntry {
    const others = Object.entries(query.totalKinds ?? {}).filter(([other]) => other !== id);
    const chosen = kind === declared ? others : [...others, [id, kind ?? 'none'] as const];
    return {
      label: kind === 'sum' ? text('totalIsSum') : kind ? totalName(kind, ctx) : text('totalIsNone'),
      isChosen: kind === column.total,
      onSelect: () => updateQuery({ totalKinds: Object.fromEntries(chosen), offset: query.offset }),
    };
  }
  const kinds = totalKindsFor({ ...column, total: declared });
  return (
    <Menu
      {...popup}
      label={text('totalOf', { header: formatHeader(column, ctx) })}
      groups={[kinds.map(entry), [entry(undefined)]]}
    />
  );
}
