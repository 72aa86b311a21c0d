import type { KeyboardEvent } from 'react';
import { directionOf, isCommand, takeKey, widgetsIn } from '../../../ui';
import { isBodyRow } from '../../grid/CellPosition';
import type { GridHandle } from '../../grid/Feature';
import type { GroupingParts } from './groupingFeatures';

export const LABELS = 'group';

/** The column whose cells open their lines: the groups' labels, or a tree's first. */
function branchColumn<Row>({ columns }: GridHandle<Row>): number {
  return columns.findIndex(({ control, column }) => control === LABELS || column);
}

/** Opens or closes the line at an index. */
export function toggleLine<Row>({ table, session, getGrid }: GroupingParts<Row>, index: number): void {
  const item = table.getState().rows.at(index);
  const nested = item.kind === 'loading' ? undefined : item.nested;
  if (nested?.isOpen === undefined) return;
  const grid = getGrid()!;
  const { first } = table.getState().rows;
  // A group that sticks may have begun far above, or on an earlier page. That is where the view belongs once it is shut.
  if (index < first) table.updateQuery({ offset: index });
  else if (item.kind === 'group' && nested.isOpen) grid.focus.reveal({ row: index, col: grid.focus.active.col });
  session.set([{ name: nested.name, depth: item.depth }], !nested.isOpen);
}

/** The keys that the WAI-ARIA treegrid pattern adds to a grid's. Returns whether it took the key. */
export function onLineKey<Row>(
  parts: GroupingParts<Row>,
  event: KeyboardEvent,
  cell: HTMLElement,
  grid: GridHandle<Row>,
): boolean {
  const { table, session } = parts;
  const { key, shiftKey } = event;
  const { row, col, inDetail } = grid.focus.active;
  if (event.target !== cell || !isBodyRow(row) || inDetail || event.altKey || isCommand(event)) return false;
  const item = table.rows.at(row);
  const nested = item.kind === 'loading' ? undefined : item.nested;
  if (!nested) return false;

  const isGroup = item.kind === 'group';
  const [inwards, outwards] = directionOf(cell) === 'rtl' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
  const isOnBranch = col === branchColumn(grid);
  const tick = isGroup && key === ' ' ? cell.parentElement!.querySelector<HTMLElement>('.colonnade-tick') : null;
  // On a record, the star may be the first letter of a value.
  if (key === '*' && (isGroup || (isOnBranch && nested.isOpen !== undefined))) {
    session.set(table.lines!.outline.branchesBeside(nested.line), true);
  } else if (shiftKey) return false;
  else if (isOnBranch && key === (nested.isOpen ? outwards : nested.isOpen === false && inwards))
    toggleLine(parts, row);
  else if (key === outwards && col === 0 && nested.parent >= 0)
    moveToParent(parts, row - nested.line + nested.parent, grid);
  else if (tick) tick.click();
  else if (isGroup && (key === 'Enter' || key === ' ') && widgetsIn(cell).length === 0) toggleLine(parts, row);
  else return false;
  takeKey(event);
  return true;
}

function moveToParent<Row>({ table }: GroupingParts<Row>, parent: number, grid: GridHandle<Row>): void {
  const isMounted = grid.mounted.placed.some(({ index }) => index === parent);
  if (parent < table.rows.first && !isMounted) table.updateQuery({ offset: parent });
  else grid.focus.moveTo({ row: parent, col: branchColumn(grid) });
}
