import type { SyntheticEvent } from 'react';

/** Gives a cell whose text is cut a tooltip with all of it. Only the cell under the pointer is ever measured. */
export function revealCutText({ target }: SyntheticEvent): void {
  const cell = target instanceof Element && target.closest('.colonnade-cell, .colonnade-header-text');
  // A cell at fault has its message for a tooltip.
  if (!cell || cell.hasAttribute('aria-invalid')) return;
  const isCut = [cell, ...cell.children].some((box) => box.scrollWidth > box.clientWidth);
  if (isCut) cell.setAttribute('title', cell.textContent);
  else cell.removeAttribute('title');
}
