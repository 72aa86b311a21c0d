import type { ResolvedContext } from '@colonnade/formatters';
import type { Sql } from './Field';
import type { TextRow } from './rowBuilder';
import type { SourceView } from './SourceView';

/** What decides the order of texts. */
export interface Ordering {
  ctx: ResolvedContext;
  collation: string;
}

/** What the statements of one request share. */
export interface Session<Row> extends Ordering {
  view: SourceView<Row>;
  run: (statement: Sql) => Promise<TextRow[]>;
}
