import type { Column } from '@colonnade/columns';
import { distinctHeader, isDated, totalName } from '@colonnade/columns/internal';
import type { Grouping } from '@colonnade/query';
import { translateGroups } from '@colonnade/query/internal';
import { useRef, useState } from 'react';
import { Button, Icon, usePopup, type Anchored } from '../../../ui';
import { GROUP_ICON, TOTAL_ICON } from '../../../ui/theme/moreIcons';
import { arrangeColumns } from '../../state/columnModel';
import { connect, useTableState } from '../../state/store';
import { isGroupable, TotalMenu, withGrouping, type Axis } from './columnEntries';
import { GroupChip } from './GroupChip';
import { groupingName } from './labels';
import { Menu } from './Menu';
import type { GroupedTable, GroupingOptions } from './useGrouping';
import { useGroupingText } from './useGroupingText';

function select(table: GroupedTable<unknown>) {
  const { query, options, columns, ctx, updateQuery } = table;
  return { groupBy: query.groupBy, pivotBy: query.pivotBy, pivotable: options.pivotable, columns, ctx, updateQuery };
}

/** The toolbar's controls for the groups, the pivot's columns and its figures. */
export const GroupBar = /* @__PURE__ */ connect(
  // It is rendered only in a table that has these options.
  (table) => select(table as GroupedTable<unknown>),
  function GroupBar(table) {
    return (
      <div className="colonnade-group-bar" data-active={(table.groupBy ?? table.pivotBy) && ''}>
        <Groupings {...table} axis="groupBy" />
        {table.pivotable && <Groupings {...table} axis="pivotBy" />}
        {table.pivotBy && <Figures />}
      </div>
    );
  },
);

/** A button that adds a grouping, and a chip for each that there is. */
function Groupings({ axis, ...table }: ReturnType<typeof select> & { axis: Axis }) {
  const text = useGroupingText();
  const { popup, trigger } = usePopup('menu');
  const list = useRef<HTMLFieldSetElement>(null);
  const groupings = table[axis] ?? [];
  const label = text(axis);
  const change = (next: readonly Grouping[]) => table.updateQuery({ [axis]: next });
  return (
    <fieldset ref={list} className="colonnade-groupings" aria-label={label}>
      <Button onPointerEnter={Menu.preload} {...trigger}>
        <Icon name={axis === 'groupBy' ? GROUP_ICON : 'columns'} />
        {label}
      </Button>
      {groupings.map((grouping, place) => (
        <GroupChip
          // A chip keeps its element, and so the focus, when it moves or changes its period.
          key={`${groupings.slice(0, place).filter(({ id }) => id === grouping.id).length} ${grouping.id}`}
          name={groupingName(table, grouping)}
          column={table.columns.find(({ id }) => id === grouping.id)!}
          {...{ grouping, place }}
          count={groupings.length}
          onChange={(next) => change(groupings.with(place, next))}
          onMove={(to) => change(groupings.toSpliced(place, 1).toSpliced(to, 0, grouping))}
          onRemove={() => {
            list.current?.querySelector('button')?.focus();
            change(groupings.toSpliced(place, 1));
          }}
        />
      ))}
      {popup && <AddMenu {...popup} {...{ axis, label }} />}
    </fieldset>
  );
}

function AddMenu({ axis, label, ...popup }: Anchored & { axis: Axis; label: string }) {
  const table = useTableState<unknown, GroupingOptions>();
  const { columns, query, updateQuery, ctx } = table;
  const taken = [...(query.groupBy ?? []), ...(query.pivotBy ?? [])];
  const entries = columns
    .filter((column) => isGroupable(table, column))
    .map((column) => ({
      label: distinctHeader(column, columns, ctx),
      // A date can be there more than once: by year, and then by month.
      disabled: !isDated(column.type) && taken.some(({ id }) => id === column.id),
      onSelect: () => updateQuery(withGrouping(query, axis, column)),
    }));
  return <Menu {...popup} label={label} groups={[entries]} />;
}

/** A pivot hides the columns' own headers, so their totals are chosen here. */
function Figures() {
  const text = useGroupingText();
  const { popup, trigger } = usePopup('menu');
  const [open, setOpen] = useState<{ column: Column<unknown>; anchor: HTMLElement }>();
  const { columns, layout, unserved, ctx } = useTableState();
  const offered = arrangeColumns(columns, layout).shown.filter(({ id }) => !unserved?.group?.includes(id));
  const entry = (column: Column<unknown>) => {
    const header = distinctHeader(column, columns, ctx);
    const label = column.total
      ? translateGroups('pivotMeasure', ctx, { header, total: totalName(column.total, ctx) })
      : header;
    return { label, onSelect: () => setOpen({ column, anchor: popup!.anchor }) };
  };
  return (
    <>
      <Button {...trigger}>
        <Icon name={TOTAL_ICON} />
        {text('pivotFigures')}
      </Button>
      {popup && (
        <Menu
          {...popup}
          label={text('pivotFigures')}
          groups={[offered.filter(({ total }) => total).map(entry), offered.filter(({ total }) => !total).map(entry)]}
        />
      )}
      {open && <TotalMenu {...open} onClose={() => setOpen(undefined)} />}
    </>
  );
}
