import type { Dialect, Facts } from '../dialects/Dialect';
import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import type { TextRow } from './rowBuilder';
import type { SourceView } from './SourceView';
import type { Run } from './statementRunner';

/** What decides the order of texts. */
export interface Ordering {
  ctx: ResolvedContext;
  collation: string;
}

/** What the statements of one request share. */
export interface Session<Row> extends Ordering, Pick<Facts, 'finds'> {
  /** A condition that a statement selects on its way, as `checked`, when the facts are only remembered. */
  check?: string | undefined;
  /** By id, with those that the database lacks. */
  columns: ReadonlyMap<string, Column<Row>>;
  view: SourceView<Row>;
  run: Run;
  dialect: Dialect;
}

/** Whether a record shows the session's `check` to hold. */
export const isConfirmed = (record: TextRow | undefined) => record?.checked === 'true' || record?.checked === '1';
