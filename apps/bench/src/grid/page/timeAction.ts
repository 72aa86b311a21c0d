import type { Expected, Timing } from '../steps.ts';
import { pause } from './timeLongWork.ts';

// Perspective can take over a minute for the most groups.
const GIVE_UP_MS = 150_000;
const SETTLE_MS = 50;

/** Runs `action` and watches each frame until the grid shows what is expected. Throws if it never does. */
export function timeAction(action: () => void, expected: Expected): Promise<Timing> {
  const look = () => {
    const grid = document.querySelector('[aria-rowcount]');
    const ids = expected.ids.map((_, index) => idInRow(index));
    const bodyRows = Number(grid?.getAttribute('aria-rowcount')) - 1;
    // Colonnade says in a row of its own that nothing matches.
    const count = bodyRows === 1 && Number.isNaN(idInRow(0)) ? 0 : bodyRows;
    const hasRows = ids.every((id, index) => id === expected.ids[index]);
    const isComplete = hasRows && count === expected.count && grid?.getAttribute('aria-busy') !== 'true';
    return { shown: { expected, ids, count }, hasRows, isComplete };
  };
  // Such an action could only be timed by its count.
  const rowsStay = look().hasRows;
  return timeUntil(action, () => {
    const seen = look();
    return rowsStay ? { ...seen, hasRows: seen.isComplete } : seen;
  });
}

export interface Seen {
  hasRows: boolean;
  isComplete: boolean;
  /** For the error, if it is never complete. */
  shown: unknown;
}

/** Runs `action` and looks at each frame until the result is complete. Throws if it never is. */
export async function timeUntil(action: () => void, look: () => Seen): Promise<Timing> {
  // The browser reports no long task for code that the driver calls directly.
  await pause(0);
  const tasks: PerformanceEntry[] = [];
  const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
  observer.observe({ type: 'longtask' });
  await pause(0);

  const start = performance.now();
  action();
  let first: { ms: number; frames: number } | undefined;
  for (let frames = 1; ; frames++) {
    const { shown, hasRows, isComplete } = await paintedFrame(look);
    const ms = performance.now() - start;
    if (hasRows) first ??= { ms, frames };
    if (first && isComplete) {
      await pause(SETTLE_MS);
      tasks.push(...observer.takeRecords());
      observer.disconnect();
      return { ...first, completeMs: ms, longestTaskMs: Math.max(0, ...tasks.map(({ duration }) => duration)) };
    }
    // The action's own task may outlast the limit, and the grid may still need a few frames after it.
    if (ms > GIVE_UP_MS && frames > 10)
      throw new Error(`The grid never showed the right result: ${JSON.stringify(shown)}.`);
  }
}

export function idInRow(index: number): number {
  const cell = document.querySelector(`[role=row][aria-rowindex="${index + 2}"] [role=gridcell]`);
  return Number(cell?.textContent.replaceAll(',', ''));
}

const probe = document.body.appendChild(document.createElement('div'));

/**
 * What `look` saw in the next frame, once that is painted. It looks from a resize observer, which runs after every
 * animation callback, so a grid that draws in one of those is not counted a frame late.
 */
export function paintedFrame<Result>(look: () => Result): Promise<Result> {
  return new Promise((resolve) => {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      const seen = look();
      void scheduler.postTask(() => resolve(seen), { priority: 'user-blocking' });
    });
    requestAnimationFrame(() => observer.observe(probe));
  });
}
