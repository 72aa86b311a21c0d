import { UnreadText, type RowId } from '@colonnade/columns';
import { isStandInId } from '@colonnade/columns/internal';
import type { GridRows } from '../../grid/GridHandle';
import type { TableRows } from '../../useDataTable';
import { withDraft, type RowDraft } from './Drafts';
import type { DraftStore } from './DraftStore';
import type { EditSession } from './EditSession';
import type { CellState, Editor, RowState } from './RowState';
import type { Settled } from './Saver';

/** Editing as one render sees it. */
export interface Editing<Row> {
  session: EditSession<Row>;
  shown: GridRows<Row>;
  editor: Editor<Row> | undefined;
  /** It keeps its identity for a row, and is `undefined` for one that editing has not touched. */
  stateOf: (key: string, row: Row) => RowState<Row> | undefined;
}

export type SnapshotBasis<Row> = Pick<TableRows<Row>, 'view' | 'page' | 'idOf' | 'revision' | 'error'> & {
  version?: number;
};

/** The saved changes, for as long as the table's rows have not caught up with them. */
export function stillSettled<Row>(settled: Settled<Row> | undefined, { revision, view, error }: SnapshotBasis<Row>) {
  return settled && (settled.revision === revision || view.busy || error) ? settled : undefined;
}

export function snapshot<Row>(session: EditSession<Row>, basis: SnapshotBasis<Row>): Editing<Row> {
  const { store, editor } = session;
  const first = basis.view.rowAt(basis.page.offset);
  if (first !== undefined && isStandInId(basis.idOf(first))) {
    throw new TypeError(
      'Colonnade: a table with onSave needs rows that have ids. Translate which field holds them with rowId, or number them once, as they load: rows.map((row, id) => ({ ...row, id })).',
    );
  }
  const settled = stillSettled(store.saver.settled, basis)?.rows;
  const states = new Map<string, { row: Row; state: RowState<Row> }>();
  return {
    session,
    editor,
    shown: withAdded(
      basis,
      [...(settled?.values() ?? []), ...store.drafts.all].filter(({ isAdded }) => isAdded),
    ),
    stateOf(key, row) {
      const own = editor?.key === key ? editor : undefined;
      if (!own && !store.drafts.get(key) && !settled?.has(key)) return undefined;
      if (states.get(key)?.row !== row)
        states.set(key, { row, state: rowState(store, key, row, settled?.get(key), own) });
      return states.get(key)!.state;
    },
  };
}

/** New rows lead the page that is on show, whatever the query, so that none is ever out of reach. */
function withAdded<Row>({ view, page, idOf }: SnapshotBasis<Row>, added: RowDraft<Row>[]): GridRows<Row> {
  const count = added.length;
  if (count === 0) return { view, page, idOf, addedCount: 0 };
  const ids = new Map<Row, RowId>(added.map(({ base, id }) => [base, id]));
  const { want } = view;
  return {
    addedCount: count,
    page: { offset: page.offset, size: page.size + count },
    idOf: (row) => ids.get(row) ?? idOf(row),
    view: {
      ...view,
      total: Math.max(view.total, page.offset) + count,
      rowAt: (index) =>
        index < page.offset ? view.rowAt(index) : (added[index - page.offset]?.base ?? view.rowAt(index - count)),
      want: want && ((start, end) => want(Math.max(0, start - count), Math.max(1, end - count))),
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
