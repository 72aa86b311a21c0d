import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  columnFilteringFeature,
  createFilteredRowModel,
  createSortedRowModel,
  FlexRender,
  globalFilteringFeature,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { useColonnade } from 'colonnade';
import { toTanStackColumns, toTanStackSearch } from 'colonnade/tanstack';
import { useMemo } from 'react';
import { expect } from 'storybook/test';
import { invoiceColumns, sampleInvoices } from '../samples/invoices';

const features = tableFeatures({
  rowSortingFeature,
  columnFilteringFeature,
  globalFilteringFeature,
  sortedRowModel: createSortedRowModel(),
  filteredRowModel: createFilteredRowModel(),
});
const data = sampleInvoices(12);
const include = ['number', 'status', 'supplier.name', 'total', 'dueOn'] as const;
const cellStyle = { padding: '6px 12px', textAlign: 'start', borderBlockEnd: '1px solid #8884' } as const;
const SORTS = { asc: ['ascending', ' ↑'], desc: ['descending', ' ↓'], none: [undefined, ''] } as const;

function OwnTable() {
  const { locale, timeZone } = useColonnade();
  const fromColumns = useMemo(
    () => ({
      columns: toTanStackColumns(invoiceColumns, { include, locale, timeZone }),
      globalFilterFn: toTanStackSearch(invoiceColumns, { include, locale, timeZone }),
    }),
    [locale, timeZone],
  );
  const table = useTable({ features, data, ...fromColumns });

  return (
    <div style={{ overflowX: 'auto' }}>
      <label>
        Search <input type="search" onChange={(event) => table.setGlobalFilter(event.target.value)} />
      </label>
      <table style={{ borderCollapse: 'collapse', marginBlockStart: 12, whiteSpace: 'nowrap' }}>
        <caption style={cellStyle}>Generated sample invoices</caption>
        <thead>
          {table.getHeaderGroups().map((group) => (
            <tr key={group.id}>
              {group.headers.map((header) => {
                const [sort, arrow] = SORTS[header.column.getIsSorted() || 'none'];
                return (
                  <th key={header.id} scope="col" aria-sort={sort} style={cellStyle}>
                    <button
                      type="button"
                      onClick={header.column.getToggleSortingHandler()}
                      style={{ font: 'inherit', color: 'inherit', background: 'none', border: 0, padding: 0 }}
                    >
                      <FlexRender header={header} />
                      <span aria-hidden>{arrow}</span>
                    </button>
                  </th>
                );
              })}
            </tr>
          ))}
        </thead>
        <tbody>
          {table.getRowModel().rows.map((row) => (
            <tr key={row.id}>
              {row.getAllCells().map((cell) => (
                <td key={cell.id} style={cellStyle}>
                  <FlexRender cell={cell} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export default { title: 'Recipes/Your own TanStack table' } satisfies Meta;

/** The markup and the state are yours. The headers, formats, sort and search come from the columns. */
export const SortAndSearch: StoryObj = {
  render: () => <OwnTable />,
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('searchbox'), 'erable');
    await expect(canvas.getAllByRole('row')).toHaveLength(3);
    await userEvent.clear(canvas.getByRole('searchbox'));
    await userEvent.dblClick(canvas.getByRole('button', { name: 'Supplier' }));
    await expect(canvas.getAllByRole('row').at(1)).toHaveTextContent('Willow Textiles');
    await expect(canvas.getAllByRole('row').at(-1)).toHaveTextContent('(none)');
  },
};
