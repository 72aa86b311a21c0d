import type { Column } from '@colonnade/columns';
import { localText } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';

/** Parts columns into runs of neighbours that share a `group`. A run with none has an empty title. */
export function columnGroups<Row>(columns: readonly Column<Row>[], ctx: ResolvedContext) {
  const runs: { title: string; columns: Column<Row>[] }[] = [];
  for (const column of columns) {
    const title = localText(column.group ?? '', ctx);
    if (runs.at(-1)?.title !== title) runs.push({ title, columns: [] });
    runs.at(-1)!.columns.push(column);
  }
  return runs;
}
