import type { ComponentType } from 'react';
import type { Flight } from '../Flight.ts';
import { amountIn } from '../grids/layout.ts';
import { draw } from '../page/stage.ts';
import type { Grouper, Levels } from './groupers.ts';

export interface GroupedProps {
  rows: Flight[];
  levels?: Levels;
}

/** For a peer whose cells we draw: it marks a group's with `data-label` and `data-sum`, and has `data-count`. */
export function reactGrouper(Grid: ComponentType<GroupedProps>): Grouper {
  return {
    mount: (rows) => draw(<Grid rows={rows} />),
    group: (rows, levels) => draw(<Grid rows={rows} levels={levels} />),
    lines: () =>
      [...document.querySelectorAll('[data-label]')].map((label) => ({
        label: label.textContent,
        sum: amountIn(label.closest('[role=row]')?.querySelector('[data-sum]')),
      })),
    count: () => Number(document.querySelector<HTMLElement>('[data-count]')?.dataset.count),
  };
}
