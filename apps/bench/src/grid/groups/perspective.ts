import perspective from '@perspective-dev/client';
import serverWasm from '@perspective-dev/server/dist/wasm/perspective-server.wasm?url';
import { amountIn, fields, SIZE } from '../grids/layout.ts';
import { createViewer, type ViewerConfig } from './createViewer.js';
import type { Grouper } from './groupers.ts';

// Starting the engine is not timed, just as loading the other grids' code is not.
perspective.init_server(fetch(serverWasm));
const viewer = await createViewer();
const client = await perspective.worker();

Object.assign(viewer.style, { width: `${SIZE.width}px`, height: `${SIZE.height}px` });
document.body.prepend(viewer);

let count: number | undefined;

async function show(config: ViewerConfig): Promise<void> {
  count = undefined;
  await viewer.restore(config);
  const view = await viewer.getView();
  // Groups come under a line for the grand total.
  count = (await view.num_rows()) - (config.group_by ? 1 : 0);
}

export const grouper: Grouper = {
  async mount(rows) {
    const start = performance.now();
    const columns = Object.fromEntries(fields.map(({ id }) => [id, rows.map((row) => row[id])]));
    await client.table(columns, { name: 'flights' });
    const loadMs = performance.now() - start;
    await viewer.load(client);
    await show({ table: 'flights', plugin: 'Datagrid' });
    return loadMs;
  },
  // It would aggregate every column that it shows.
  group: (_, levels) => void show({ group_by: [...levels], columns: ['amount'], aggregates: { amount: 'sum' } }),
  lines() {
    const grid = viewer.querySelector('perspective-viewer-datagrid')?.shadowRoot;
    return [...(grid?.querySelectorAll('tbody tr') ?? [])].slice(1).map((line) => ({
      label: [...line.querySelectorAll('th')]
        .map(({ textContent }) => textContent)
        .join('')
        .trim(),
      sum: amountIn(line.querySelector('td')),
    }));
  },
  count: () => count,
};
