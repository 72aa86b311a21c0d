import type { ComponentType } from 'react';
import type { GridName } from '../contenders.ts';
import type { Flight } from '../Flight.ts';
import type { GridProps } from '../grids/layout.ts';
import { measureGroups } from '../groups/measureGroups.ts';
import { measureLive } from '../live/measureLive.ts';
import { withOneRowChanged, type Expected, type View } from '../steps.ts';
import { draw, fetchFlights, root } from './stage.ts';
import { timeAction } from './timeAction.ts';
import { timeEdit, timePaste } from './timeEdit.ts';
import { timeLongWork } from './timeLongWork.ts';
import { watchScrolling } from './watchScrolling.ts';

const grids: Record<GridName, () => Promise<ComponentType<GridProps>>> = {
  colonnade: async () => (await import('../grids/ColonnadeGrid.tsx')).ColonnadeGrid,
  ag: async () => (await import('../grids/AgGrid.tsx')).AgGrid,
  mui: async () => (await import('../grids/MuiGrid.tsx')).MuiGrid,
  tanstack: async () => (await import('../grids/TanStackGrid.tsx')).TanStackGrid,
  rdg: async () => (await import('../grids/ReactDataGrid.tsx')).ReactDataGrid,
};

let Grid: ComponentType<GridProps>;
let rows: Flight[];
let isUpdated = false;
let shown: Omit<GridProps, 'rows'> = { sort: undefined, search: '' };

const bench = {
  async load(name: GridName, size: number) {
    [Grid, rows] = await Promise.all([grids[name](), fetchFlights(size)]);
  },
  show({ sort, search = '', updated }: View, expected: Expected) {
    if (updated && !isUpdated) {
      rows = withOneRowChanged(rows);
      isUpdated = true;
    }
    shown = { sort, search };
    return timeAction(() => draw(<Grid rows={rows} sort={sort} search={search} />), expected);
  },
  edit() {
    const render = (these: Flight[]) => root.render(<Grid {...shown} rows={these} onRowsChange={render} />);
    render(rows);
    return timeEdit();
  },
  paste: timePaste,
  async export() {
    const [{ exportXlsx }, { flightColumns }] = await Promise.all([
      import('colonnade/files'),
      import('../../flightColumns.ts'),
    ]);
    return timeLongWork(() => exportXlsx(flightColumns(), rows));
  },
  watchScrolling,
  measureGroups,
  measureLive,
};

declare global {
  interface Window {
    bench: typeof bench;
  }
}

window.bench = bench;
