import type { Query } from 'colonnade/query';
import type { Flight } from '../Flight.ts';
import { amountIn } from '../grids/layout.ts';
import { AMOUNT_CELL, drawTotalled } from '../grids/totalledTable.tsx';
import { draw } from '../page/stage.ts';
import { timeUntil } from '../page/timeAction.ts';
import { pause } from '../page/timeLongWork.ts';
import type { Timing } from '../steps.ts';
import type { Grouper } from './groupers.ts';

let grouped: Query | undefined;

export const grouper: Grouper = {
  mount: (rows) => drawTotalled(rows, {}, 1),
  group: (rows, levels) => drawTotalled(rows, (grouped ??= { groupBy: levels.map((id) => ({ id })) }), 1),
  lines: () =>
    [...document.querySelectorAll('.colonnade-group-line')].map((line) => ({
      label: line.querySelector('.colonnade-branch-name')?.textContent ?? '',
      sum: amountIn(line.querySelector(`:scope > ${AMOUNT_CELL}`)),
    })),
  count() {
    const grid = document.querySelector('[aria-rowcount]:not([aria-busy=true])');
    // The header and the totals are rows too.
    return grid ? Number(grid.ariaRowCount) - 2 : undefined;
  },
};

/** Groups the rows by ranges of ids, a tenth in each, and times a click on the first group until its rows show. */
export async function timeOpening(rows: Flight[]): Promise<Timing> {
  const by = Math.ceil(rows.length / 10);
  const groups = Math.floor(rows.length / by) + 1;
  const look = (expected: number, selector: string) => () => {
    const hasRows = document.querySelector(selector) !== null;
    return {
      hasRows,
      isComplete: hasRows && grouper.count() === expected,
      shown: { expected, count: grouper.count() },
    };
  };
  const opener = '.colonnade-group-line button[aria-expanded=false]';
  draw(null);
  await timeUntil(() => drawTotalled(rows, { groupBy: [{ id: 'id', by }] }), look(groups, opener));
  await pause(500);
  // Ids start at 1, so the first range is one row short.
  return timeUntil(
    () => document.querySelector<HTMLElement>(opener)!.click(),
    look(groups + by - 1, '[aria-level="2"]'),
  );
}
