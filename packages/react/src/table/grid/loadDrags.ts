import type { DragHandlers } from '../../ui';

const NO_DRAG: DragHandlers = { onMove() {}, onEnd() {} };

/** Fetches the code of the grid's drags. Without it, a drag does nothing, and the next one tries again. */
export const loadDrags = (start: (code: typeof import('./drags')) => DragHandlers = () => NO_DRAG) =>
  import('./drags').then(start, (error: unknown) => {
    console.error(error);
    return NO_DRAG;
  });
