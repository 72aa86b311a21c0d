import { figure, leadCells, markdownTable } from '../../markdownTable.ts';
import { median } from '../../median.ts';
import { contenders } from '../contenders.ts';
import type { Session } from '../Session.ts';
import { BATCH_MS, BATCH_ROWS, BATCHES, liveNames, type LiveName, type LiveTimes } from './LiveGrid.ts';

export async function runLive(session: Session): Promise<void> {
  const { sizes = [100_000], grids } = session.options;
  const names = liveNames.filter((name) => grids.includes(name));
  if (names.length === 0) return;
  for (const size of sizes) {
    await session.flights(size);
    const title = `${size.toLocaleString('en-US')} live rows`;
    const runs = await session.inTurns(title, names, async (name) => {
      const run: { name: LiveName; times?: LiveTimes; error?: string } = { name };
      run.error = await session.inFreshPage(async (page) => {
        run.times = await page.evaluate((args) => window.bench.measureLive(...args), [name, size] as const);
      });
      return run;
    });
    const of = (name: LiveName, key: keyof LiveTimes) =>
      median(runs.flatMap((run) => (run.name === name && run.times && !run.error ? run.times[key] : [])));
    const line = (label: string, key: keyof LiveTimes, rest = ['', '']) => [
      label,
      ...names.map((name) => figure(of(name, key))),
      ...rest,
    ];
    const table = markdownTable(
      ['', ...names.map((name) => contenders[name].label), 'lead', 'target'],
      [
        line('frames dropped', 'dropped', leadCells(of('colonnade', 'dropped'), [of('ag', 'dropped')], 1)),
        line('frames drawn', 'frames'),
        line(`new totals drawn, of ${BATCHES}`, 'shown'),
        line('ms behind at the end', 'lagMs'),
        line('longest task, ms (0 is under 50)', 'longestTaskMs'),
      ],
    );
    const method = `Sorted by amount, with its sum. ${BATCH_ROWS} amounts change every ${BATCH_MS} ms. Colonnade gets a new array; AG Grid a transaction with delta sort, and a pinned row whose sum is kept for it.`;
    const failures = runs.flatMap(({ name, error }) => (error ? `**${contenders[name].label} failed**: ${error}` : []));
    console.log(`\n${[`## ${title}`, method, table, ...failures].join('\n\n')}\n`);
  }
}
