import type { LongWork } from '../steps.ts';

export const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** Times work that must leave the page responsive. */
export async function timeLongWork(work: () => Promise<unknown>): Promise<LongWork> {
  // The browser reports no long task for code that the driver calls directly.
  await pause(0);
  const tasks: PerformanceEntry[] = [];
  const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
  observer.observe({ type: 'longtask' });
  await pause(0);
  const start = performance.now();
  await work();
  const ms = performance.now() - start;
  await pause(100);
  tasks.push(...observer.takeRecords());
  observer.disconnect();
  return { ms, longestTaskMs: Math.max(0, ...tasks.map(({ duration }) => duration)) };
}
