import { useRef, useState } from 'react';
import { useEvent } from '../../../ui/hooks/useEvent';
import type { TableRows } from '../../useDataTable';
import type { BulkAction, RowAction } from './Action';
import type { Task } from './Task';

/** The props that give a table its actions. */
export interface ActionOptions<Row> {
  /** Gives each row a menu of these. */
  rowActions?: readonly RowAction<Row>[];
  /** What can be done with the selected rows. It makes rows selectable. */
  bulkActions?: readonly BulkAction<Row>[];
}

/** What actions add to a table's state. */
export interface ActionState {
  /** @internal Kept here, since a row unmounts when it is scrolled away. */
  readonly tasks: Tasks;
}

interface Tasks {
  /** The one that waits to be confirmed. */
  asking: Task | undefined;
  pending: readonly Task[];
  failed: readonly { task: Task; error: unknown }[];
  /** The table as it is now. It keeps its identity. */
  latest: () => unknown;
  /** Asks first, if the task has a question. */
  choose: (task: Task) => void;
  run: (task: Task) => void;
  stopAsking: () => void;
  dismiss: (task: Task) => void;
}

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && value !== null && 'then' in value;

export function useActions<Row>(table: TableRows<Row>): ActionState {
  const [asking, setAsking] = useState<Task>();
  const [pending, setPending] = useState<Tasks['pending']>([]);
  const [failed, setFailed] = useState<Tasks['failed']>([]);
  // Two presses can come before the next render.
  const running = useRef<Set<string>>(undefined);
  const latest = useEvent(() => table);
  const dismiss = ({ key }: Task) => setFailed((all) => all.filter(({ task }) => task.key !== key));

  async function perform(task: Task): Promise<void> {
    const keys = (running.current ??= new Set());
    if (keys.has(task.key)) return;
    keys.add(task.key);
    dismiss(task);
    try {
      const result = task.run();
      if (isThenable(result)) {
        setPending((all) => [...all, task]);
        await result;
      }
      task.onSuccess?.();
      latest().refresh();
    } catch (error) {
      setFailed((all) => [...all, { task, error }]);
    }
    keys.delete(task.key);
    setPending((all) => all.filter((each) => each !== task));
  }

  const run = useEvent((task: Task) => void perform(task));
  const choose = (task: Task) => (task.question === undefined ? run(task) : setAsking(task));
  return { tasks: { asking, pending, failed, latest, choose, run, dismiss, stopAsking: () => setAsking(undefined) } };
}
