import type { Column, ColumnSelection } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';

/** What every stage of an import is given. */
export interface ImportSetup<Row> {
  columns: readonly Column<Row>[];
  options: ResolvedContext & ColumnSelection;
}

/** By line, then by position in the file, the user's text. By position, it outlasts a change of the mapping. */
export type Mends = ReadonlyMap<number, ReadonlyMap<number, string>>;
