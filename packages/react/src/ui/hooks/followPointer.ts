import type { PointerEvent as ReactPointerEvent } from 'react';

export interface PointerPlace {
  x: number;
  y: number;
  /** How far to the right of where it went down. */
  moved: number;
}

interface DragHandlers {
  onMove: (place: PointerPlace) => void;
  /** Gets no place when the drag was called off. */
  onEnd: (last: PointerPlace | undefined) => void;
}

/** Follows a press until it is let go or Escape calls it off. It is a drag only once it has moved by `slack` pixels. */
export function followPointer(down: ReactPointerEvent, slack: number, { onMove, onEnd }: DragHandlers): void {
  if (down.button !== 0) return;
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let last: PointerPlace | undefined;
  let isCalledOff = false;

  function callOff(): void {
    if (last && !isCalledOff) onEnd(undefined);
    isCalledOff = true;
  }
  function move({ clientX: x, clientY: y, pointerId }: PointerEvent): void {
    const isStill = !last && Math.hypot(x - down.clientX, y - down.clientY) < slack;
    if (pointerId === down.pointerId && !isCalledOff && !isStill) onMove((last = { x, y, moved: x - down.clientX }));
  }
  function finish({ type }: PointerEvent): void {
    listening.abort();
    if (type === 'pointercancel') callOff();
    if (!last) return;
    if (!isCalledOff) onEnd(last);
    // The click that ends a drag is not meant as one.
    const swallow = (click: Event) => click.stopPropagation();
    window.addEventListener('click', swallow, true);
    setTimeout(() => window.removeEventListener('click', swallow, true));
  }

  window.addEventListener('pointermove', move, options);
  window.addEventListener('pointerup', finish, options);
  window.addEventListener('pointercancel', finish, options);
  window.addEventListener('keydown', ({ key }) => key === 'Escape' && callOff(), options);
}
