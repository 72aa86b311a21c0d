import type { ComponentType } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { GridName } from '../contenders.ts';
import { toFlights, type Flight } from '../Flight.ts';
import type { GridProps } from '../grids/layout.ts';
import { withOneRowChanged, type Expected, type View } from '../steps.ts';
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

const root = createRoot(document.getElementById('root')!);
let Grid: ComponentType<GridProps>;
let rows: Flight[];
let isUpdated = false;
let shown: Omit<GridProps, 'rows'> = { sort: undefined, search: '' };

const bench = {
  async load(name: GridName, file: string) {
    [Grid, rows] = await Promise.all([grids[name](), fetch(file).then(async (it) => toFlights(await it.json()))]);
  },
  show({ sort, search = '', updated }: View, expected: Expected) {
    if (updated && !isUpdated) {
      rows = withOneRowChanged(rows);
      isUpdated = true;
    }
    shown = { sort, search };
    // React renders a click or a keystroke synchronously too.
    return timeAction(() => flushSync(() => root.render(<Grid rows={rows} sort={sort} search={search} />)), expected);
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
};

declare global {
  interface Window {
    bench: typeof bench;
  }
}

window.bench = bench;
