import type { ResolvedContext } from '@colonnade/formatters';
import type { Facts } from './postgres/learnFacts';
import type { SourceView } from './SourceView';
import type { Run } from './statementRunner';

/** What decides the order of texts. */
export interface Ordering {
  ctx: ResolvedContext;
  collation: string;
}

/** What the statements of one request share. */
export interface Session<Row> extends Ordering, Pick<Facts, 'finds'> {
  /** A condition that a page tests on its way, when the facts are only remembered. */
  check?: string | undefined;
  view: SourceView<Row>;
  run: Run;
}
