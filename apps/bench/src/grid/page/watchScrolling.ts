import type { Scrolling } from '../steps.ts';

const FRAME_MS = 1000 / 60;
/** A row that no grid draws at rest, and that the gesture brings into view. */
const DISTANT_ROW = '[role=row][aria-rowindex="80"]';

/** Counts the main thread's frames, and the gaps between them, until the function that it returns is called. */
export function countFrames(onEach: () => void): () => Scrolling {
  const result = { frames: 0, dropped: 0 };
  let last: number | undefined;
  let request = requestAnimationFrame(function onFrame(time) {
    if (last !== undefined) result.dropped += Math.max(0, Math.round((time - last) / FRAME_MS) - 1);
    last = time;
    result.frames++;
    onEach();
    request = requestAnimationFrame(onFrame);
  });
  return () => {
    cancelAnimationFrame(request);
    return result;
  };
}

export function watchScrolling() {
  let hasMoved = false;
  const stopCounting = countFrames(() => (hasMoved ||= document.querySelector(DISTANT_ROW) !== null));

  return {
    async stop(): Promise<Scrolling> {
      const result = stopCounting();
      if (!hasMoved) throw new Error('The wheel did not bring new rows into view.');
      // Some grids draw again once scrolling has ended, which must not be charged to the next action.
      await new Promise((resolve) => setTimeout(resolve, 250));
      return result;
    },
  };
}
