import { createColumnHelper } from '@tanstack/react-table';
import { render, renderHook } from '@testing-library/react';
import { DataTable, RecordView, useDataTable } from 'colonnade';
import { applyChanges, columnsFor, defineEnum, extendColumns, formatCell } from 'colonnade/columns';
import { Table } from 'colonnade/static';
import { fromTanStackColumns } from 'colonnade/tanstack';
import { createContext, forwardRef, memo, useContext, useState } from 'react';
import { createPortal } from 'react-dom';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { editingReady, typeIn } from '../samples/editOnScreen';
import { button, cellsOf } from '../samples/onScreen';

const col = columnsFor();
const rows = [
  { id: 7, amount: 1200.5, due: '2024-03-01', paid: true, zip: '10115', payer: { name: 'Zoë' } },
  { id: 8, amount: 90, due: '2023-12-24', paid: false, zip: '20095', payer: { name: 'Abe' } },
  { id: 9, amount: null, due: null, paid: false, zip: '80331', payer: null },
];
const keys = (...names) => names.map((accessorKey) => ({ accessorKey }));
const table = (defs, props) => <DataTable label="Payments" rows={rows} {...fromTanStackColumns(defs)} {...props} />;
const header = (name) => page.getByRole('columnheader', { name, exact: true });
const listen = () => vi.spyOn(console, 'warn').mockImplementation(() => {}).mock.calls;

describe('definitions', () => {
  it("reads keys, deep keys and functions, under TanStack's ids", () => {
    const help = createColumnHelper();
    const defs = [
      help.accessor('payer.name', {}),
      help.accessor('amount', { id: 'sum', header: 'Total', size: 210 }),
      help.accessor((row) => row.id * 2, { header: 'Twice' }),
    ];
    expect(fromTanStackColumns(defs).columns.map(({ id }) => id)).toEqual(['payer_name', 'sum', 'Twice']);
    render(table(defs));
    expect(cellsOf('Payer name')).toEqual(['Zoë', 'Abe', '']);
    expect(cellsOf('Total')).toEqual(['1,200.5', '90', '']);
    expect(cellsOf('Twice')).toEqual(['14', '16', '18']);
    expect(header('Total').element().offsetWidth).toBeGreaterThanOrEqual(210);
  });

  it('reads rows that are arrays', () => {
    render(table([{ accessorKey: 0, header: 'First' }], { rows: [['a'], ['b']] }));
    expect(cellsOf('First')).toEqual(['a', 'b']);
  });

  it('turns groups into paths and flags into options', () => {
    const off = { enableSorting: false, enableColumnFilter: false, enableGlobalFilter: false };
    const inner = { header: 'Q1', columns: [{ accessorKey: 'a', ...off }] };
    const defs = [{ header: '2024', columns: [inner, { id: 'untitled', columns: keys('b') }] }, { id: 'actions' }];
    expect(fromTanStackColumns(defs).columns).toMatchObject([
      { id: 'a', groupPath: ['2024', 'Q1'], sortable: false, omit: ['filter', 'search'] },
      { id: 'b', groupPath: ['2024'], omit: [] },
      { id: 'actions', sortable: false, omit: ['filter', 'search', 'form', 'export', 'import'] },
    ]);
  });

  it('saves edits to keys and deep keys, but not to functions', async () => {
    const defs = [...keys('amount', 'payer.name'), { id: 'twice', accessorFn: (row) => row.id * 2 }];
    const onSave = vi.fn();
    render(table(defs, { onSave }));
    await editingReady();
    await typeIn('Amount', 1, '95{Enter}');
    await typeIn('Payer name', 1, 'Bea{Enter}');
    await typeIn('Twice', 1, '1{Enter}');
    await button(/^Save/).click();
    await expect.poll(() => onSave.mock.calls).toHaveLength(1);
    const saved = applyChanges(fromTanStackColumns(defs).columns, rows, onSave.mock.calls[0][0]);
    expect(saved[1]).toEqual({ ...rows[1], amount: 95, payer: { name: 'Bea' } });
  });
});

describe('value types', () => {
  const defs = keys('amount', 'due', 'paid', 'zip', 'payer.name');
  function open(first) {
    const { result, rerender } = renderHook(
      (given) => useDataTable({ label: 'Payments', rows: given, ...fromTanStackColumns(defs) }).columns,
      { initialProps: first },
    );
    return { result, rerender, types: () => result.current.map(({ type }) => type.name) };
  }

  it('are inferred once rows arrive, and columns then keep their identity', () => {
    const { result, rerender, types } = open([]);
    rerender(rows);
    expect(types()).toEqual(['number', 'date', 'boolean', 'text', 'text']);
    const settled = result.current;
    for (const next of [[], [rows[2]], [...rows]]) {
      rerender(next);
      expect(result.current).toBe(settled);
    }
  });

  it('widen for values that do not fit, and never narrow again', () => {
    const { rerender, types } = open(rows);
    rerender([{ amount: 'lots', due: '2024-03-01T10:30:00Z' }]);
    rerender(rows);
    expect(types().slice(0, 2)).toEqual(['text', 'dateTime']);
    expect(open(rows).types()[0]).toBe('number');
  });

  it('are found where few of many rows have a value', () => {
    const many = Array.from({ length: 1000 }, (_, id) => ({
      id,
      amount: id === 501 ? 5 : null,
      paid: id % 5 ? true : null,
    }));
    expect(open(many).types().slice(0, 3)).toEqual(['number', 'text', 'boolean']);
  });

  it("are inferred from a source's rows", async () => {
    render(table(defs, { rows: undefined, source: async () => ({ rows, total: 3 }) }));
    await expect.poll(() => cellsOf('Amount')).toEqual(['1,200.5', '90', '']);
  });

  it('give way to typed columns, which keep what the definition says', () => {
    const status = defineEnum({ Zoë: 'Second', Abe: 'First' });
    const props = fromTanStackColumns(
      [
        { accessorKey: 'amount', header: 'Sum', footer: 'x', sortingFn: 'basic' },
        { accessorKey: 'payer.name', filterFn: () => true },
      ],
      [col.currency('amount', { currency: 'USD', total: 'sum' }), col.enum('payer.name', status)],
    );
    expect(props.columns.map((column) => formatCell(column, rows[0]))).toEqual(['$1,200.50', 'Second']);
    render(
      <DataTable label="Payments" rows={rows} {...props} defaultQuery={{ sort: [{ id: 'payer_name', desc: true }] }} />,
    );
    expect(cellsOf('Sum')).toEqual(['$90.00', '$1,200.50', '']);
  });

  it('take a format from extendColumns', () => {
    const columns = extendColumns(fromTanStackColumns(defs).columns, { amount: { format: '0.000' } });
    render(table([], { columns }));
    expect(cellsOf('Amount')[1]).toBe('90.000');
  });
});

describe('templates', () => {
  it('gives a cell the usual context', () => {
    const cell = ({ getValue, renderValue, row, cell: self, column }) =>
      JSON.stringify([
        [getValue(), renderValue(), self.getValue(), self.getContext().getValue()],
        [row.id, self.id, row.original.zip, row.getValue('payer_name'), column.id, column.columnDef.meta.unit],
      ]);
    render(table([{ accessorKey: 'amount', cell, meta: { unit: 'kg' } }, ...keys('payer.name')]));
    expect(JSON.parse(cellsOf('Amount')[1])).toEqual([
      [90, 90, 90, 90],
      ['8', '8_amount', '20095', 'Abe', 'amount', 'kg'],
    ]);
  });

  it('mounts components, which keep their state', async () => {
    const Unit = createContext('kg');
    function Counter({ row }) {
      const [count, setCount] = useState(0);
      return <button onClick={() => setCount(count + 1)}>{`${row.id}: ${count}`}</button>;
    }
    const defs = [
      { id: 'count', cell: memo(Counter), header: memo(() => useContext(Unit)) },
      { id: 'bold', cell: forwardRef(({ row }, ref) => <b ref={ref}>{row.id}</b>) },
      { id: 'fixed', cell: 'same' },
    ];
    const { rerender } = render(table(defs));
    await button('8: 0').click();
    rerender(table(defs));
    expect([cellsOf('Count')[1], cellsOf('Bold')[1], cellsOf('Fixed')[1]]).toEqual(['8: 1', '8', 'same']);
    await expect.element(header('Count')).toHaveTextContent('kg');
  });

  it("lets templates read and set the table's sort, and hide a column", async () => {
    const defs = [
      {
        accessorKey: 'zip',
        header: ({ column }) => `${column.getCanSort()} ${column.getIsSorted()}`,
        cell: ({ column, getValue }) => <button onClick={column.getToggleSortingHandler()}>{getValue()}</button>,
      },
      { id: 'more', header: ({ column }) => <button onClick={() => column.toggleVisibility(false)}>Hide</button> },
    ];
    render(table(defs));
    for (const [sorted, first] of [
      ['asc', '10115'],
      ['desc', '80331'],
      ['false', '10115'],
    ]) {
      await button('20095').click();
      await expect.element(header('Zip')).toHaveTextContent(`true ${sorted}`);
      expect(cellsOf('Zip')[0]).toBe(first);
    }
    button('Hide').element().focus();
    await userEvent.keyboard('{Enter}');
    await expect.element(header('More')).not.toBeInTheDocument();
  });

  it("leaves a header's own button and menu to do their work, outside any button of the table's", async () => {
    const Sorter = ({ column }) => (
      <>
        <button onClick={() => column.toggleSorting(column.getIsSorted() === 'asc')}>Code</button>
        {createPortal(<button onClick={() => column.clearSorting()}>Unsort</button>, document.body)}
      </>
    );
    const onQueryChange = vi.fn();
    render(table([{ accessorKey: 'zip', header: Sorter }], { onQueryChange }));
    expect(document.querySelector('button button')).toBeNull();
    for (const name of ['Code', 'Code', 'Unsort']) await button(name).click();
    const sorts = onQueryChange.mock.calls.map(([query]) => query.sort);
    expect(sorts).toEqual([[{ id: 'zip' }], [{ id: 'zip', desc: true }], undefined]);
  });

  it('draws cells on a server, and outside a DataTable', () => {
    const defs = [{ accessorKey: 'zip', cell: ({ row, getValue }) => `${row.id}@${getValue()}` }];
    const { columns, cells } = fromTanStackColumns(defs);
    expect(renderToString(table(defs))).toContain('7@10115');
    expect(renderToString(<Table {...{ rows, columns, cells }} />)).toContain('7@10115');
    expect(renderToString(<RecordView row={rows[0]} {...{ columns, cells }} />)).toContain('7@10115');
  });
});

describe('what cannot carry over', () => {
  it.each([
    [{ accessorKey: 'a', sortingFn: () => 0 }, /"a": sortingFn is ignored.*col\.custom/],
    [{ accessorKey: 'a', sortFn: 'datetime' }, /"a": sortFn is ignored/],
    [{ accessorKey: 'a', filterFn: () => true }, /"a": filterFn is ignored/],
    [{ accessorKey: 'a', footer: 'Sum' }, /"a": footer is ignored.*"total"/],
    [{ accessorKey: 'a', aggregationFn: 'sum' }, /"a": aggregationFn is ignored/],
    [{ accessorKey: 'a', enableHiding: false, enablePinning: true }, /"a": enableHiding is ignored/],
    [{ id: 'a', accessorFn: (_, index) => index }, /"a": accessorFn is given no row index/],
    [{ id: 'a', header: () => 'A', columns: keys('b') }, /"a": a group's header component/],
    [{ id: 'a', cell: ({ table: { options } }) => options.meta?.x }, /"a": table\.options\.meta.*React context/],
    [{ id: 'a', cell: ({ row }) => row.getIsSelected() }, /"a": row\.getIsSelected.*"selectable"/],
    [{ id: 'a', cell: ({ row }) => row.getValue('b') }, /"a": row\.getValue\("b"\) names no column/],
    [{ id: 'a', header: ({ column }) => column.getFilterValue() }, /"a": column\.getFilterValue.*menu/],
  ])('warns once: %# %j', (def, message) => {
    const warnings = listen();
    render(table([def])).rerender(table([def]));
    expect(warnings).toEqual([[expect.stringMatching(message)]]);
  });

  it('warns of a row.id that is made up, and keeps it readable', () => {
    const warnings = listen();
    render(table([{ id: 'a', cell: ({ row }) => row.id }], { rows: [{ zip: '1' }] }));
    expect(page.getByRole('gridcell').element().textContent).toMatch(/^\d+$/);
    expect(warnings).toEqual([[expect.stringMatching(/"a": row\.id is made up.*"rowId"/)]]);
  });

  it("leaves out a selection column, in favour of the table's own", () => {
    const warnings = listen();
    const select = { id: 'select', cell: () => <input type="checkbox" />, enableHiding: false };
    render(table([select, ...keys('zip')], { selectable: true }));
    expect(page.getByRole('checkbox').elements()).toHaveLength(rows.length + 1);
    expect(warnings).toEqual([[expect.stringMatching(/"select": a selection column is left out.*"selectable"/)]]);
  });

  it('fails a cell that reads row.index, rather than let it act on the wrong row', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const onCellError = vi.fn();
    render(table([{ id: 'place', cell: ({ row }) => row.index + 1 }], { onCellError }));
    await expect.poll(() => onCellError.mock.calls[0]?.[0].message).toMatch(/"place": row\.index.*row\.id/);
  });

  it('refuses a column with no id, and a type for no column', () => {
    expect(() => fromTanStackColumns([{ accessorFn: () => 1 }])).toThrow('needs an id');
    expect(() => fromTanStackColumns(keys('amount'), [col.number('amuont')])).toThrow('Did you mean "amount"?');
  });
});
