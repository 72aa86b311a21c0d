import type { ResolvedContext } from '@colonnade/formatters';
import type { Sql } from './Field';
import type { TextRow } from './rowBuilder';
import type { Scope } from './Scope';

/** What decides the order of texts. */
export interface Ordering {
  ctx: ResolvedContext;
  collation: string;
}

/** What the statements of one request share. */
export interface Session<Row> extends Ordering {
  scope: Scope<Row>;
  run: (statement: Sql) => Promise<TextRow[]>;
}
