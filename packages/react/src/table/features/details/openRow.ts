import type { KeyboardEvent, MouseEvent } from 'react';
import { isOnWidget } from '../../../ui/hooks/dom';
import { cellAround } from '../../grid/Position';
import { followLink, linkOf } from './RowLink';

/** Follows the link of a cell's row, or else opens or shuts its detail panel. */
export function openRow(cell: HTMLElement, event: MouseEvent | KeyboardEvent): void {
  const row = cell.parentElement!;
  const link = linkOf(row);
  if (link) followLink(link, event);
  else if (event.type !== 'auxclick')
    row.querySelector<HTMLElement>(':scope > [data-control=expand] > button')?.click();
}

/** A click opens its row, unless it was on a control or ended a selection of text. */
export function openClickedRow(event: MouseEvent<HTMLElement>): void {
  const cell = cellAround(event.currentTarget, event.target);
  if (!cell?.matches('.colonnade-cell:not([data-control])') || event.button > 1 || event.defaultPrevented) return;
  if (!isOnWidget(cell, event.target) && getSelection()?.type !== 'Range') openRow(cell, event);
}
