import type { Column, RowId } from '@colonnade/columns';

/** The one editor that is open. */
export interface Editor<Row> {
  key: string;
  id: RowId;
  /** The table's own row, without drafts. */
  row: Row;
  column: Column<Row>;
  /** What the cell showed when it opened. */
  initial: unknown;
  /** Opened by typing, which replaces what the cell held. */
  isReplacing: boolean;
}

export interface CellState {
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
