import type { SyntheticEvent } from 'react';

/** Gives a cell whose text is cut a tooltip with all of it. Only the cell under the pointer is ever measured. */
export function revealCutText({ target }: SyntheticEvent): void {
  const cell = target instanceof Element && target.closest('.colonnade-cell, .colonnade-header-text');
  if (!cell) return;
  const isCut = [cell, ...cell.children].some((box) => box.scrollWidth > box.clientWidth);
  if (isCut) cell.setAttribute('title', cell.textContent);
  else cell.removeAttribute('title');
}
