import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable, type DataTableHandle, type RowMove } from 'colonnade';
import { applyChanges, columnsFor, defineEnum } from 'colonnade/columns';
import { useRef, useState } from 'react';

const State = defineEnum({
  open: 'Open',
  blocked: { label: 'Blocked', tone: 'danger' },
  done: { label: 'Done', tone: 'success' },
});
const Label = defineEnum({ design: 'Design', backend: 'Back end', docs: 'Documentation', billing: 'Billing' });

interface Task {
  id: number;
  title: string;
  state: (typeof State.values)[number];
  labels: (typeof Label.values)[number][];
  hours: number;
  notes: string;
}

const TITLES = ['Draft the price list', 'Mend the invoice export', 'Review the sign-up page', 'Move the backups'];
const tasks = Array.from({ length: 40 }, (_, at): Task => ({
  id: at + 1,
  title: `${TITLES[at % TITLES.length]} (${at + 1})`,
  state: State.values[at % 3]!,
  labels: Label.values.slice(at % 4),
  hours: 1.5 * (1 + (at % 7)),
  notes: at % 3 === 1 ? 'Waits for the supplier.\nAsk again on Monday, and copy in the accounts team.' : 'On track.',
}));

const col = columnsFor<Task>();
const columns = [
  col.text('title'),
  col.enum('state', State),
  col.enumList('labels', Label, { width: 200 }),
  col.number('hours', { total: 'sum', description: 'The estimate, not the time that was spent.' }),
];
const common = { label: 'Generated sample tasks', columns, rows: tasks, defaultQuery: { limit: 10 } };

export default { title: 'DataTable/Everyday props' } satisfies Meta;

/** `rows={undefined}` means loading. With `loading`, the rows that there are stay in view. */
export const Loading: StoryObj = { render: () => <DataTable {...common} rows={undefined} /> };

function FailingOnce() {
  const [hasFailed, setHasFailed] = useState(true);
  const fetched = hasFailed ? { rows: undefined, error: new Error('The server did not answer.') } : {};
  return <DataTable {...common} {...fetched} onRetry={() => setHasFailed(false)} />;
}

export const FailedWithRetry: StoryObj = { render: () => <FailingOnce /> };

/** Hover and selection show over your own backgrounds. */
export const RowAndCellClasses: StoryObj = {
  render: () => (
    <>
      <style>{'.is-blocked { background: rgb(220 38 38 / 0.08) } .is-long { font-weight: 700 }'}</style>
      <DataTable
        {...common}
        defaultSelection={{ ids: [1, 2] }}
        defaultLayout={{ pinned: { title: 'start' } }}
        rowClassName={({ state }) => state === 'blocked' && 'is-blocked'}
        cellClassName={({ hours }, columnId) => columnId === 'hours' && hours > 8 && 'is-long'}
      />
    </>
  ),
};

/** Hover over Hours, or reach it by keyboard. Labels that do not fit are counted. */
export const WrappedTextAndHeaderTooltip: StoryObj = {
  render: () => <DataTable {...common} columns={[...columns, col.text('notes', { wrap: true, width: 260 })]} />,
};

/** A task that is done cannot be selected, by any means. */
export const RowsThatCannotBeSelected: StoryObj = {
  render: () => <DataTable {...common} selectable={({ state }) => state !== 'done'} />,
};

function WithPreview() {
  const [task, setTask] = useState<Task>();
  return (
    <>
      <DataTable {...common} selectionMode="single" onRowClick={setTask} />
      <p>{task ? `${task.title}: ${task.notes}` : 'Click a task to read its notes.'}</p>
    </>
  );
}

export const SingleSelectionAndRowClick: StoryObj = { render: () => <WithPreview /> };

function WithOutsideControls() {
  const table = useRef<DataTableHandle<Task>>(null);
  const [count, setCount] = useState<number>();
  const countMatching = async () => setCount((await table.current?.matchingRows())?.length);
  return (
    <>
      <p style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
        <button onClick={() => void table.current?.focusRow(35)}>Go to task 35</button>
        <button onClick={() => table.current?.setFilter('state', { op: 'in', value: ['blocked'] })}>
          Show blocked
        </button>
        <button onClick={() => void countMatching()}>Count the matching tasks</button>
        <output>{count}</output>
      </p>
      <DataTable {...common} ref={table} />
    </>
  );
}

export const Handle: StoryObj = { render: () => <WithOutsideControls /> };

function Backlog() {
  const [rows, setRows] = useState(tasks);
  function move({ id, before }: RowMove) {
    const others = rows.filter((row) => row.id !== id);
    const at = before === null ? others.length : others.findIndex((row) => row.id === before);
    setRows(others.toSpliced(at, 0, ...rows.filter((row) => row.id === id)));
  }
  return (
    <DataTable
      {...common}
      rows={rows}
      paging="scroll"
      onRowMove={move}
      onSave={(changes) => setRows(applyChanges(columns, rows, changes))}
      editable={(_, columnId) => columnId !== 'title'}
    />
  );
}

/** Drag a handle, or press Space on it and use the arrow keys. Sorting takes the handles away. */
export const RowsInYourOwnOrder: StoryObj = { render: () => <Backlog /> };
