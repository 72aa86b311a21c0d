'use client';

import { isStandInId, rowIdReader } from '@colonnade/columns/internal';
import { flexRender } from '@tanstack/react-table';
import type { ComponentType } from 'react';
import { showColumn } from '../table/state/layoutChanges';
import { connect, type TableState } from '../table/state/store';

interface TemplateProps {
  def: { header?: unknown; cell?: unknown };
  id: string;
  canSort: boolean;
  /** Every column's value as its definition reads it, by id. */
  readers: ReadonlyMap<string, (row: unknown) => unknown>;
  warn: (thing: string, advice: string) => void;
  /** A header has no row. */
  original?: unknown;
}

/** A RecordView or a static Table has no table state. */
function select(table: TableState<unknown> | undefined, { original }: TemplateProps) {
  const rowId = original === undefined ? '' : String((table?.idOf ?? rowIdReader())(original));
  return { rowId, sort: table?.query.sort, getState: table?.getState };
}

/** Draws a definition's `cell` with the context that TanStack would give it. */
export const TanStackCell = /* @__PURE__ */ connect(select, (props) => {
  const { def, id, readers, warn, original, rowId } = props;
  const { part, table, column } = partsOf(props);
  const valueOf = (of: string) =>
    readers.has(of) ? readers.get(of)!(original) : warn(`row.getValue("${of}") names no column`, 'Use row.original.');
  const row = part('row', {
    get id() {
      if (isStandInId(rowId)) warn('row.id is made up, since the row has no id', 'Give DataTable "rowId".');
      return rowId.replace(/^\uE000/, '');
    },
    original,
    depth: 0,
    subRows: [],
    getValue: valueOf,
    renderValue: (of: string) => valueOf(of) ?? null,
  });
  const shared = { row, column, table, getValue: () => valueOf(id), renderValue: () => row.renderValue(id) };
  const cell = part('cell', { ...shared, id: `${rowId}_${id}`, getContext: (): object => ({ ...shared, cell }) });
  return draw(def.cell, cell.getContext());
});

/** Draws a definition's `header` with the context that TanStack would give it. */
export const TanStackHeader = /* @__PURE__ */ connect(select, (props) => {
  const { part, table, column } = partsOf(props);
  const header = part('header', { id: props.id, column, getContext: (): object => ({ header, column, table }) });
  return draw(props.def.header, header.getContext());
});

// The template was typed for TanStack's own context, for which ours stands in.
const draw = (template: unknown, context: object) => flexRender(template as ComponentType<object>, context);

function partsOf({ def, id, canSort, warn, sort = [], getState }: TemplateProps & ReturnType<typeof select>) {
  const at = sort.findIndex((each) => each.id === id);
  const sorted = at >= 0 && (sort[at]!.desc ? 'desc' : 'asc');
  const clearSorting = () => getState?.().updateQuery({ sort: sort.filter((each) => each.id !== id) });
  function toggleSorting(desc?: boolean, isMulti = false): void {
    if (desc === undefined) return getState?.().toggleSort(id, isMulti);
    const next = desc ? { id, desc } : { id };
    getState?.().updateQuery({ sort: isMulti ? sort.toSpliced(sorted ? at : sort.length, 1, next) : [next] });
  }

  /** TanStack's object of that name. Its other methods warn and do nothing; what has no safe stand-in throws. */
  const part = <Members extends object>(name: string, members: Members) =>
    new Proxy(members, {
      get(target, key) {
        if (key in target || typeof key !== 'string') return Reflect.get(target, key);
        const thing = `${name}.${key} is not supported`;
        const advice = ADVICE.find(([pattern]) => pattern.test(key))?.[1] ?? 'Use useDataTable for the state.';
        if (/^(index$|getDisplayIndex$|[A-Z])/.test(key)) {
          throw new Error(`Colonnade: TanStack column "${id}": ${thing}. ${advice}`);
        }
        if (/^(get|set|reset|toggle|pin)([A-Z]|$)/.test(key)) return () => warn(thing, advice);
        return name === 'table.options' && key === 'meta' ? warn(thing, advice) : undefined;
      },
    });
  const column = part('column', {
    id,
    columnDef: def,
    getCanSort: () => canSort,
    getIsSorted: () => sorted,
    getSortIndex: () => at,
    toggleSorting,
    clearSorting,
    getToggleSortingHandler: () => (event?: { shiftKey?: boolean }) => toggleSorting(undefined, event?.shiftKey),
    getCanHide: () => true,
    getIsVisible: () => true,
    toggleVisibility: (isShown = false) => getState?.().changeLayout((last) => showColumn(last, id, isShown)),
  });
  return { part, column, table: part('table', { options: part('table.options', {}) }) };
}

const ADVICE = [
  [/Select/, 'Give DataTable "selectable".'],
  [/Expand/, 'Give DataTable "rowDetail".'],
  [/Filter|Facet/, "Use the filter in the column's menu."],
  [/^meta$/, 'Use a React context, or "onSave" for edits.'],
  [/index$/i, 'Use row.id or row.original.'],
  [/^[A-Z]/, 'Import the component that you need.'],
] as const;
