import { ClientSideRowModelApiModule, ModuleRegistry, PinnedRowModule } from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { createRef } from 'react';
import type { Flight } from '../Flight.ts';
import { columns, getRowId } from '../grids/AgGrid.tsx';
import { ROW_HEIGHT, SIZE } from '../grids/layout.ts';
import { draw } from '../page/stage.ts';
import type { LiveGrid } from './LiveGrid.ts';

ModuleRegistry.registerModules([ClientSideRowModelApiModule, PinnedRowModule]);

const sorted = columns.map((column) => (column.field === 'amount' ? { ...column, sort: 'asc' as const } : column));
const ref = createRef<AgGridReact<Flight>>();

// Community has no totals, so the sum is kept here, by differences, and pinned as a row.
let rows: Flight[];
let sum = 0;
let totalRow: Flight;

export const grid: LiveGrid = {
  mount(first) {
    rows = first.slice();
    sum = rows.reduce((total, { amount }) => total + amount, 0);
    totalRow = { ...rows[0]!, id: 0, amount: sum };
    draw(
      <div style={SIZE}>
        <AgGridReact
          ref={ref}
          columnDefs={sorted}
          rowData={first}
          pinnedBottomRowData={[totalRow]}
          getRowId={getRowId}
          rowHeight={ROW_HEIGHT}
          headerHeight={ROW_HEIGHT}
          deltaSort
          animateRows={false}
        />
      </div>,
    );
  },
  change(changed) {
    for (const row of changed) {
      sum += row.amount - rows[row.id - 1]!.amount;
      rows[row.id - 1] = row;
    }
    const { api } = ref.current!;
    api.applyTransaction({ update: changed });
    api.setGridOption('pinnedBottomRowData', [{ ...totalRow, amount: sum }]);
  },
  totalCell: () => document.querySelector('.ag-row-pinned [col-id=amount]'),
};
