import type { KeyboardEvent } from 'react';

/** Lets the up and down arrows walk the `data-step` controls of a popup: a search box, then its list. */
export function stepFocus(event: KeyboardEvent<HTMLElement>): void {
  const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
  if (!step || event.nativeEvent.isComposing) return;
  event.preventDefault();
  const stops = [
    ...(event.currentTarget.closest('.colonnade-filter')?.querySelectorAll<HTMLElement>('[data-step]') ?? []),
  ];
  stops[stops.indexOf(event.currentTarget) + step]?.focus();
}
