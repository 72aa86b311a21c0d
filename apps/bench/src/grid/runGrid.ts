import type { CDPSession, Page } from 'playwright';
import type { GridName } from './contenders.ts';
import type { Session } from './Session.ts';
import type { Action, Edit, Expected, LongWork, Scrolling, Timing, View } from './steps.ts';

export type PlannedStep =
  | { step: Action; view: View; expected: Expected }
  | { step: 'scroll' | 'heap' | 'final-heap' | 'edit' | 'paste' | 'export'; view?: undefined };

export interface Run {
  grid: GridName;
  rows: number;
  timings: Partial<Record<Action, Timing>>;
  heapMb: { heap?: number; 'final-heap'?: number };
  scroll?: Scrolling;
  edit?: Edit;
  paste?: LongWork;
  export?: LongWork;
  error?: string;
}

// A page of MUI's grid is 4,000 pixels high, and every grid gets the same gesture.
const SCROLL_PIXELS = 3000;
// The browser is still busy with opening a page for a while, which would be charged to the first steps.
const OPENING_MS = 1000;

/** Takes one grid through the plan in a fresh page. A failure ends the run and is kept with what came before it. */
export async function runGrid(session: Session, grid: GridName, rows: number, plan: PlannedStep[]): Promise<Run> {
  const run: Run = { grid, rows, timings: {}, heapMb: {} };
  let current = 'load';
  const error = await session.inFreshPage(async (page) => {
    const cdp = await page.context().newCDPSession(page);
    await page.evaluate(([name, size]) => window.bench.load(name, size), [grid, rows] as const);
    const rowsAlone = await heapBytes(cdp);
    await page.waitForTimeout(OPENING_MS);

    for (const planned of plan) {
      current = planned.step;
      if (planned.view) {
        run.timings[planned.step] = await page.evaluate((it) => window.bench.show(it.view, it.expected), planned);
      } else if (planned.step === 'scroll') {
        run.scroll = await scroll(page, cdp);
      } else if (planned.step === 'edit') {
        if (grid === 'colonnade') run.edit = await page.evaluate(() => window.bench.edit());
      } else if (planned.step === 'paste' || planned.step === 'export') {
        if (grid === 'colonnade') run[planned.step] = await page.evaluate((step) => window.bench[step](), planned.step);
      } else {
        run.heapMb[planned.step] = ((await heapBytes(cdp)) - rowsAlone) / 1e6;
      }
    }
  });
  return { ...run, error: error && `${current}: ${error}` };
}

async function heapBytes(cdp: CDPSession): Promise<number> {
  await cdp.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await cdp.send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize;
}

async function scroll(page: Page, cdp: CDPSession): Promise<Scrolling> {
  const wheel = (yDistance: number) =>
    cdp.send('Input.synthesizeScrollGesture', { x: 600, y: 350, yDistance, speed: 4000, gestureSourceType: 'mouse' });
  const watcher = await page.evaluateHandle(() => window.bench.watchScrolling());
  await wheel(-SCROLL_PIXELS);
  // Further than it went down, to be sure of ending at the top.
  await wheel(SCROLL_PIXELS + 200);
  return watcher.evaluate((it) => it.stop());
}
