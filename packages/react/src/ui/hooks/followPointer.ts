import type { PointerEvent as ReactPointerEvent } from 'react';
import { windowOf } from './dom';

export interface PointerPlace {
  x: number;
  y: number;
  /** How far to the right of where it went down. */
  moved: number;
}

export interface DragHandlers {
  onMove: (place: PointerPlace) => void;
  /** Gets no place when the drag was called off. */
  onEnd: (last: PointerPlace | undefined) => void;
}

/**
 * Follows a press until it is let go or Escape calls it off. It is a drag only once it has moved by `slack` pixels.
 * Handlers whose code is on its way get all that they missed, in order.
 */
export function followPointer(
  down: ReactPointerEvent,
  slack: number,
  given: DragHandlers | Promise<DragHandlers | undefined>,
): void {
  const withHandlers = (act: (handlers: DragHandlers) => void) =>
    'then' in given ? void given.then((handlers) => handlers && act(handlers)) : act(given);
  const onMove = (place: PointerPlace) => withHandlers((handlers) => handlers.onMove(place));
  const onEnd = (place: PointerPlace | undefined) => withHandlers((handlers) => handlers.onEnd(place));
  if (down.button !== 0) return;
  const view = windowOf(down.currentTarget);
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
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !last) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    callOff();
  }
  function finish({ type }: PointerEvent): void {
    listening.abort();
    if (type === 'pointercancel') callOff();
    if (!last) return;
    if (!isCalledOff) onEnd(last);
    // The click that ends a drag is not meant as one.
    const swallow = (click: Event) => click.stopPropagation();
    view.addEventListener('click', swallow, true);
    setTimeout(() => view.removeEventListener('click', swallow, true));
  }

  view.addEventListener('pointermove', move, options);
  view.addEventListener('pointerup', finish, options);
  view.addEventListener('pointercancel', finish, options);
  view.addEventListener('keydown', onKeyDown, options);
}
