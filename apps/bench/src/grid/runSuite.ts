import { contenders, type GridName } from './contenders.ts';
import { expectedRows } from './expectedRows.ts';
import type { Flight } from './Flight.ts';
import { runGroups } from './groups/runGroups.ts';
import { runLive } from './live/runLive.ts';
import { runNode } from './node/runNode.ts';
import { readOptions } from './readOptions.ts';
import { report } from './report.ts';
import { runGrid, type PlannedStep } from './runGrid.ts';
import { Session } from './Session.ts';
import { actions, isAction, type Step, type View } from './steps.ts';

const parts = { flat: runFlat, groups: runGroups, live: runLive, node: runNode };

export async function runSuite(args: string[]): Promise<void> {
  const session = new Session(readOptions(args));
  try {
    for (const part of session.options.parts) await parts[part](session);
  } finally {
    await session.close();
  }
}

async function runFlat(session: Session): Promise<void> {
  const { sizes = [1000, 100_000, 1_000_000], grids, steps } = session.options;
  if (grids.length === 0) return;
  for (const grid of grids) console.log(`- **${contenders[grid].label}**: ${contenders[grid].method}`);
  for (const size of sizes) {
    const flights = await session.flights(size);
    const plans = new Map(grids.map((grid) => [grid, planSteps(flights, grid, steps)]));
    const results = await session.inTurns(`flat, ${size} rows`, grids, (grid) =>
      runGrid(session, grid, size, plans.get(grid)!),
    );
    console.log(`\n${report(results, size, grids)}\n`);
  }
}

function planSteps(flights: Flight[], grid: GridName, steps: Step[]): PlannedStep[] {
  let view: View = {};
  return steps.map((step) => {
    if (!isAction(step)) return { step };
    view = { ...view, ...actions[step] };
    return { step, view, expected: expectedRows(flights, view, contenders[grid]) };
  });
}
