import type { KeyboardEvent } from 'react';
import { isCommand, shortcutOf, takeKey, widgetsIn } from '../../../ui';
import { isBodyRow } from '../../grid/CellPosition';
import type { EditSession } from './EditSession';

/** Editing's keys on a cell that has no editor open. Returns whether it took the key. */
export function onEditKey<Row>(session: EditSession<Row>, event: KeyboardEvent, cell: HTMLElement): boolean {
  if (cell.hasAttribute('data-editing')) return true;
  if (event.target !== cell) return false;
  const { active } = session.grid.focus;
  const { key, shiftKey } = event;

  const isCharacter = /^\S$/u.test(key) || key === 'Dead' || key === 'Process';
  // The default is left to happen: it puts the character in the editor, which has the focus by then.
  if (isCharacter && !isCommand(event) && isBodyRow(active.row)) return session.attempt(active, true);

  let isTaken = true;
  const letter = shortcutOf(event);
  if (letter === 'z') session.applyHistory(shiftKey ? 'redo' : 'undo');
  else if (letter === 'y') session.applyHistory('redo');
  else if (letter === 's') session.save();
  else if (key === 'Tab') isTaken = tabInNewRow(session, shiftKey ? -1 : 1);
  else if (!session.grid.range.cells) isTaken = false;
  else if (letter === 'd') session.ranges.fillDown();
  else if (key === 'Delete' || key === 'Backspace') {
    if (isCommand(event)) session.ranges.deleteRows();
    else session.ranges.clear();
  } else if (key === 'Escape' && !session.grid.range.isBlock) isTaken = session.ranges.discardCell();
  // On a cell that cannot be edited, Enter opens the row and F2 enters its controls.
  else if (key === 'F2' && widgetsIn(cell).length === 0) isTaken = session.attempt(active, false);
  else
    isTaken = (key === 'F2' || (key === 'Enter' && !isCommand(event) && !event.altKey)) && session.open(active, false);
  if (isTaken) takeKey(event);
  return isTaken;
}

/** A new row is filled in like a form, so Tab can pass over a cell. From its last, Tab leaves the grid as usual. */
function tabInNewRow<Row>(session: EditSession<Row>, step: 1 | -1): boolean {
  const { focus, columns } = session.grid;
  const { row, col } = focus.active;
  const target = isBodyRow(row) ? session.recordAt(row) : undefined;
  if (!target || !session.store.drafts.get(target.key)?.isAdded) return false;
  for (let next = col + step; columns[next]; next += step) {
    const { column } = columns[next]!;
    if (!column || !session.store.canEdit(target, column)) continue;
    focus.moveTo({ row, col: next });
    return true;
  }
  return false;
}

/** Where Enter and Tab lead from an editor. Tab passes over what cannot be edited, and goes on in the next row. */
export function moveOn<Row>(session: EditSession<Row>, key: 'Enter' | 'Tab', step: 1 | -1): void {
  const { focus, columns } = session.grid;
  const { rows } = session.table;
  const { row, col } = focus.active;
  if (!isBodyRow(row)) return session.refocus();
  if (key === 'Enter') return focus.moveTo({ row: Math.max(rows.first, Math.min(rows.end - 1, row + step)), col });

  for (let turn = 1; turn <= 2 * columns.length; turn++) {
    const place = row * columns.length + col + turn * step;
    const next = { row: Math.floor(place / columns.length), col: place % columns.length };
    if (next.row < rows.first || next.row >= rows.end) break;
    const [target, column] = [session.recordAt(next.row), columns[next.col]!.column];
    if (target && column && session.store.canEdit(target, column)) return focus.moveTo(next);
  }
  focus.moveTo(focus.active);
}
