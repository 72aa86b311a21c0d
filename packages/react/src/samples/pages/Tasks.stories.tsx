import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable } from 'colonnade';
import { applyChanges, columnsFor, defineEnum } from 'colonnade/columns';
import { useState } from 'react';

interface Task {
  id: number;
  title: string;
  status: 'todo' | 'doing' | 'blocked' | 'done';
  priority: 'low' | 'medium' | 'high';
  labels: string[];
  dueOn: string | null;
  hours: number | null;
}

const Status = defineEnum({
  todo: 'To do',
  doing: { label: 'In progress', tone: 'info' },
  blocked: { label: 'Blocked', tone: 'danger' },
  done: { label: 'Done', tone: 'success' },
});

const Priority = defineEnum({ low: 'Low', medium: 'Medium', high: { label: 'High', tone: 'warning' } });

const col = columnsFor<Task>();

const columns = [
  col.text('title', { required: true, maxLength: 80 }),
  col.enum('status', Status, { required: true }),
  col.enum('priority', Priority, { required: true }),
  col.tags('labels'),
  col.date('dueOn', { header: 'Due' }),
  col.number('hours', { min: 0, total: 'sum' }),
];

const inventedTasks = ['Design', 'Build', 'Test', 'Document']
  .flatMap((verb) => ['log-in', 'search', 'billing', 'exports', 'alerts'].map((part) => `${verb} ${part}`))
  .map((title, at): Task => ({
    id: at + 1,
    title,
    status: Status.values[(at * 3) % 4]!,
    priority: Priority.values[at % 3]!,
    labels: [['web'], ['api'], ['web', 'api']][(at * 2) % 3]!,
    dueOn: at % 6 === 5 ? null : `2025-03-${String(at + 3).padStart(2, '0')}`,
    hours: 2 + ((at * 5) % 14),
  }));

export default {
  title: 'Pages to copy/Tasks',
  parameters: { docs: { canvas: { sourceState: 'shown' } } },
} satisfies Meta;

/** A list that people edit in place. Type in a cell, add a row, or tick some rows and mark them done. */
export const Tasks: StoryObj = {
  render: function Page() {
    const [tasks, setTasks] = useState(inventedTasks);

    function markDone(chosen: Task[]) {
      const ids = new Set(chosen.map(({ id }) => id));
      setTasks((last) => last.map((task) => (ids.has(task.id) ? { ...task, status: 'done' } : task)));
    }

    function withIds(saved: Task[]) {
      let lastId = Math.max(0, ...saved.map(({ id }) => id || 0));
      return saved.map((task) => (task.id ? task : { ...task, id: ++lastId }));
    }

    return (
      <section>
        <h2 style={{ margin: 0 }}>Tasks</h2>
        <p>{tasks.filter(({ status }) => status !== 'done').length} open. The data is invented.</p>
        <DataTable
          label="Tasks"
          columns={columns}
          rows={tasks}
          defaultQuery={{ limit: 10 }}
          onSave={(changes) => setTasks((last) => withIds(applyChanges(columns, last, changes)))}
          newRow={() => ({ status: 'todo' as const, priority: 'medium' as const, labels: [] })}
          deletable
          bulkActions={[{ label: 'Mark done', onSelect: async ({ rows }) => markDone(await rows()) }]}
        />
      </section>
    );
  },
};
