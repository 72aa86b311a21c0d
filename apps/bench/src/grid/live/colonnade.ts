import type { Flight } from '../Flight.ts';
import { AMOUNT_CELL, drawTotalled } from '../grids/totalledTable.tsx';
import type { LiveGrid } from './LiveGrid.ts';

const query = { sort: [{ id: 'amount' }] };
let rows: Flight[];

export const grid: LiveGrid = {
  mount: (first) => drawTotalled((rows = first), query),
  change(changed) {
    rows = rows.slice();
    for (const row of changed) rows[row.id - 1] = row;
    drawTotalled(rows, query);
  },
  totalCell: () => document.querySelector(`tfoot > tr > ${AMOUNT_CELL}`),
};
