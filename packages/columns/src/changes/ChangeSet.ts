import type { RowId } from '../rowIdReader';

/** What one field held when it was first edited, and what it is to hold. A blank is `null`. */
export interface FieldChange {
  /** The value before the first edit, by which a conflict is found. */
  from: unknown;
  /** The value to save. */
  to: unknown;
}

/** Everything that one save changes, as plain data. */
export interface ChangeSet<Row> {
  /** Random, and the same again when the same changes are retried, so that a server can apply them only once. */
  key: string;
  /** `id` is a random stand-in, which stays with the row until it is saved. Issues name the row by it. */
  added: { id: RowId; row: Row }[];
  /** The changed fields of each row, by column id. */
  edited: { id: RowId; fields: Record<string, FieldChange> }[];
  /** The ids of the rows to delete. */
  deleted: RowId[];
}

/** Why a change cannot be saved. */
export interface ChangeIssue {
  /** The row's id in the change set. */
  id: RowId;
  /** The id of the column at fault. Without one, the issue is about the whole row. */
  column?: string | undefined;
  /** What is wrong, for a person to read. */
  message: string;
  /** A rule's name, or `readOnly`, `unknownColumn`, `missingRow` or `conflict`. */
  code?: string | undefined;
  /** With a `conflict`, what the field holds now. Saving again then writes over that. */
  current?: unknown;
}

/** An issue that need not name its row, as those of a form do not. */
export type SaveIssue = Omit<ChangeIssue, 'id'> & {
  /** The row at fault. A form needs none. */
  id?: RowId;
};

/** Thrown by `onSave` or `onSubmit` to put messages on the cells or fields at fault. */
export class SaveError extends Error {
  /** Tells this error from others without `instanceof`. */
  override readonly name = 'SaveError';
  /** What is wrong, and where. */
  readonly issues: readonly SaveIssue[];

  constructor(issues: readonly SaveIssue[], message = issues[0]?.message) {
    super(message);
    this.issues = issues;
  }
}

/** The issues that an error holds. By shape, since one that came over the network is no `SaveError`. */
export function issuesOf(error: unknown): SaveIssue[] {
  const issues: unknown = typeof error === 'object' && error !== null && 'issues' in error && error.issues;
  const isIssue = (issue: Partial<SaveIssue> | null): issue is SaveIssue => typeof issue?.message === 'string';
  return Array.isArray(issues) ? issues.filter(isIssue) : [];
}
