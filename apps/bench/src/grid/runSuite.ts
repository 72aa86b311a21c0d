import { mkdir, writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import { dirname, join, relative } from 'node:path';
import react from '@vitejs/plugin-react';
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { findBrowser } from '../../../../scripts/findBrowser.ts';
import { sourceAliases } from '../../../../scripts/sourceAliases.ts';
import { contenders, type GridName } from './contenders.ts';
import { expectedRows } from './expectedRows.ts';
import type { Flight } from './Flight.ts';
import { prepareFlights } from './prepareFlights.ts';
import { readOptions } from './readOptions.ts';
import { report } from './report.ts';
import { runGrid, type PlannedStep, type Run } from './runGrid.ts';
import { actions, isAction, type Step, type View } from './steps.ts';

const app = join(import.meta.dirname, '../..');
const cache = join(app, '.cache');

export async function runSuite(args: string[]): Promise<void> {
  const { sizes, runs, grids, steps } = readOptions(args);
  const file = join(app, 'results', `grid-${new Date().toISOString().replaceAll(':', '-')}.json`);
  await mkdir(dirname(file), { recursive: true });

  const server = await servePage();
  const url = `${server.resolvedUrls?.local[0]}grid/index.html`;
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const machine = `Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0]?.model}`;
  const results: Run[] = [];
  try {
    console.log(`${machine}. Medians of ${runs}. Raw figures: ${relative(process.cwd(), file)}\n`);
    for (const grid of grids) console.log(`- **${contenders[grid].label}**: ${contenders[grid].method}`);

    for (const size of sizes) {
      const flights = await prepareFlights(size, join(cache, `flights-${size}.json`));
      const plans = grids.map((grid) => ({ grid, plan: planSteps(flights, grid, steps) }));
      for (let round = 0; round < runs; round++) {
        // Each round starts with another grid, so that none always follows the same neighbour.
        for (let turn = 0; turn < plans.length; turn++) {
          const { grid, plan } = plans[(round + turn) % plans.length]!;
          const run = await runGrid(browser, url, grid, size, plan);
          results.push(run);
          await writeFile(file, JSON.stringify({ machine, results }, null, 2));
          console.error(`${size} rows, run ${round + 1} of ${runs}, ${grid}: ${run.error ?? 'right rows'}`);
          if (run.error) process.exitCode = 1;
        }
      }
      console.log(`\n${report(results, size, grids)}\n`);
    }
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

async function servePage() {
  const shared = { root: join(import.meta.dirname, 'page'), configFile: false, logLevel: 'error' } as const;
  await build({
    ...shared,
    base: './',
    plugins: [react()],
    resolve: { alias: sourceAliases, dedupe: ['react', 'react-dom'] },
    build: { outDir: join(cache, 'grid'), emptyOutDir: true, reportCompressedSize: false },
  });
  return preview({ ...shared, build: { outDir: cache }, preview: { host: '127.0.0.1', port: 0 } });
}

function planSteps(flights: Flight[], grid: GridName, steps: Step[]): PlannedStep[] {
  let view: View = {};
  return steps.map((step) => {
    if (!isAction(step)) return { step };
    view = { ...view, ...actions[step] };
    return { step, view, expected: expectedRows(flights, view, contenders[grid]) };
  });
}
