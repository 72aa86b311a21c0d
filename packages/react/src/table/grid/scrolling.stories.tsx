import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { useState } from 'react';

export default { title: 'DataTable/Large data' } satisfies Meta;

interface Reading {
  id: number;
  sensor: string;
  value: number;
  at: number;
}

const readings = (length: number): Reading[] =>
  Array.from({ length }, (_, at) => ({
    id: at + 1,
    sensor: `Sensor ${(at * 7919) % 5003}`,
    value: ((at * 104_729) % 100_003) / 100,
    at: Date.UTC(2024, 0, 1) + at * 30_000,
  }));

const col = columnsFor<Reading>();
const columns = [col.number('id'), col.text('sensor'), col.number('value', { format: '0.00' }), col.dateTime('at')];

/** `paging="scroll"` mounts only the rows in view. Sorting and searching never stop the page. The rows are generated. */
export const MillionRows: StoryObj = {
  render: function Render() {
    const [rows] = useState(() => readings(1_000_000));
    return <DataTable label="Readings" columns={columns} rows={rows} paging="scroll" />;
  },
};

/** Columns out of view are not mounted either. */
export const FiveHundredColumns: StoryObj = {
  render: function Render() {
    const [rows] = useState(() => readings(10_000));
    const [days] = useState(() =>
      Array.from({ length: 500 }, (_, day) =>
        col.number(`Day ${day + 1}`, { accessor: ({ id }) => (id * (day + 7)) % 997 }),
      ),
    );
    return <DataTable label="Readings by day" columns={days} rows={rows} paging="scroll" />;
  },
};

/** A row is as tall as its content. No height needs to be given. */
export const UnevenRows: StoryObj = {
  render: function Render() {
    const [rows] = useState(() => readings(100_000));
    return (
      <DataTable
        label="Readings"
        columns={columns}
        rows={rows}
        paging="scroll"
        cells={{
          sensor: ({ row, text }) => <div style={{ whiteSpace: 'pre' }}>{text + '\nA note'.repeat(row.id % 4)}</div>,
        }}
      />
    );
  },
};
