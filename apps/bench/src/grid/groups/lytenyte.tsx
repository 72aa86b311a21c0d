import { Grid, useClientDataSource } from '@1771technologies/lytenyte-core';
import '@1771technologies/lytenyte-core/grid.css';
import { useMemo } from 'react';
import type { Flight } from '../Flight.ts';
import { COLUMN_WIDTH, dollars, fields, ROW_HEIGHT, SIZE } from '../grids/layout.ts';
import { reactGrouper, type GroupedProps } from './reactGrouper.tsx';

interface Spec {
  data: Flight;
}

const columns = fields.map(({ id, header, format }): Grid.Column<Spec> => ({
  id,
  name: header,
  width: COLUMN_WIDTH,
  cellRenderer({ row }) {
    if (row.kind === 'leaf') return format(row.data[id]);
    return id === 'amount' && <span data-sum>{dollars(Number(row.data.amount))}</span>;
  },
}));
const groupColumn: Grid.Props<Spec>['rowGroupColumn'] = {
  width: COLUMN_WIDTH,
  cellRenderer: ({ row }) => row.kind === 'branch' && <span data-label>{row.key}</span>,
};
const aggregate = (leaves: { data: Flight }[]) => ({ amount: leaves.reduce((sum, { data }) => sum + data.amount, 0) });
// A number for `rowGroupDefaultExpansion` opens that level and all below it. A deeper group's id joins its keys by "->".
const topLevel = new Proxy({}, { get: (_, id) => !String(id).includes('->') });

function LyteNyteGroups({ rows, levels }: GroupedProps) {
  const group = useMemo(() => levels && (({ data }: { data: Flight }) => [data[levels[0]], data[levels[1]]]), [levels]);
  const source = useClientDataSource({ data: rows, group, aggregate, rowGroupExpansions: topLevel });
  return (
    <div className="ln-grid" style={SIZE} data-count={source.useRowCount()}>
      <Grid<Spec>
        columns={columns}
        rowSource={source}
        rowGroupColumn={groupColumn}
        rowHeight={ROW_HEIGHT}
        headerHeight={ROW_HEIGHT}
      />
    </div>
  );
}

export const grouper = reactGrouper(LyteNyteGroups);
