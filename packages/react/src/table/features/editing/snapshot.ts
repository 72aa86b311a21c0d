import { UnreadText, type Column } from '@colonnade/columns';
import { isStandInId } from '@colonnade/columns/internal';
import { recordAt, recordItem, type RecordItem, type RowModel } from '../../state/rows/RowModel';
import { withAddedRows } from '../../state/rows/withAddedRows';
import type { TableState } from '../../state/store';
import { withDraft, type RowDraft } from './Drafts';
import type { DraftStore } from './DraftStore';
import type { EditSession } from './EditSession';
import { withHeldRow } from './heldRow';
import type { Settled } from './Saver';

/** The one editor that is open. */
export interface Editor<Row> extends RecordItem<Row> {
  column: Column<Row>;
  /** What the cell showed when it opened. */
  initial: unknown;
  /** Opened by typing, which replaces what the cell held. */
  isReplacing: boolean;
  /** Where its row was when it opened, and under which query. */
  index: number;
  criteria: unknown;
}

interface CellState {
  isEdited: boolean;
  /** What was typed, when it is no value of the column. */
  unread?: string | undefined;
  message?: string | undefined;
}

/** What editing adds to a row. */
export interface RowState<Row> {
  /** With its drafts in it. */
  row: Row;
  status: 'added' | 'edited' | 'deleted' | undefined;
  /** Being saved, or waiting for a rule to answer. */
  isBusy: boolean;
  /** A row that is being added or deleted has no id to send a further change under. */
  isLocked: boolean;
  hasIssues: boolean;
  /** By column id. */
  cells: ReadonlyMap<string, CellState>;
  editor: Editor<Row> | undefined;
}

/** Editing as one render sees it. */
export interface Snapshot<Row> {
  session: EditSession<Row>;
  rows: RowModel<Row>;
  editor: Editor<Row> | undefined;
  /** It keeps its identity for a row, and is `undefined` for one that editing has not touched. */
  stateOf: (key: string, row: Row) => RowState<Row> | undefined;
}

type Basis<Row> = Pick<TableState<Row>, 'rows' | 'result' | 'revision' | 'error' | 'idOf'> & {
  version?: number;
  stored?: readonly Row[] | undefined;
};

/** The saved changes, for as long as the table's rows have not caught up with them. */
export function stillSettled<Row>(settled: Settled<Row> | undefined, { revision, result, error }: Basis<Row>) {
  return settled && (settled.revision === revision || result.busy || error) ? settled : undefined;
}

export function snapshot<Row>(session: EditSession<Row>, basis: Basis<Row>): Snapshot<Row> {
  const { store, editor } = session;
  const first = recordAt(basis.rows, basis.rows.first);
  if (first && isStandInId(first.id)) {
    throw new TypeError(
      'Colonnade: a table with onSave needs rows that have ids. Say which field holds them with rowId, or number them once, as they load: rows.map((row, id) => ({ ...row, id })).',
    );
  }
  const settled = stillSettled(store.saver.settled, basis)?.rows;
  const added = [...(settled?.values() ?? []), ...store.drafts.all].filter(({ isAdded }) => isAdded);
  const rows = withAddedRows(
    basis.rows,
    added.map(({ base, id }) => recordItem(base, id)),
  );
  const states = new Map<string, { row: Row; state: RowState<Row> }>();
  return {
    session,
    editor,
    rows: editor ? withHeldRow(rows, editor, basis) : rows,
    stateOf(key, row) {
      const own = editor?.key === key ? editor : undefined;
      if (!own && !store.drafts.get(key) && !settled?.has(key)) return undefined;
      if (states.get(key)?.row !== row)
        states.set(key, { row, state: rowState(store, key, row, settled?.get(key), own) });
      return states.get(key)!.state;
    },
  };
}

function rowState<Row>(
  store: DraftStore<Row>,
  key: string,
  row: Row,
  settled: RowDraft<Row> | undefined,
  editor: Editor<Row> | undefined,
): RowState<Row> {
  const draft = store.drafts.get(key);
  const issues = draft ? store.issuesOf(draft) : [];
  const cells = new Map<string, CellState>();
  for (const [id, { value }] of draft?.cells ?? []) {
    cells.set(id, { isEdited: true, unread: value instanceof UnreadText ? value.text : undefined });
  }
  for (const { column, message } of issues.toReversed()) {
    if (column !== undefined) cells.set(column, { isEdited: false, ...cells.get(column), message });
  }
  const shown = draft ?? (settled?.isAdded || settled?.isDeleted ? settled : undefined);
  const isLocked = store.drafts.isLocked(key) || (!!shown && shown === settled);
  return {
    row: withDraft(withDraft(row, settled), draft),
    status: shown && (shown.isDeleted ? 'deleted' : shown.isAdded ? 'added' : 'edited'),
    isBusy: isLocked || store.drafts.sending.has(key) || (!!draft && store.checks.isPending(draft)),
    isLocked,
    hasIssues: issues.length > 0,
    cells,
    editor,
  };
}
