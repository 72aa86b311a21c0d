import type { SomeColumn } from './Column';
import { unknownName } from './unknownName';

/** Indexes columns by id, refusing a list in which two share one. */
export function columnsById<C extends SomeColumn>(columns: readonly C[]): Map<string, C> {
  const byId = new Map<string, C>();
  for (const column of columns) {
    if (byId.has(column.id)) {
      throw new Error(`Colonnade: duplicate column id "${column.id}". Give one another id and an accessor.`);
    }
    byId.set(column.id, column);
  }
  return byId;
}

/** Finds a column, or throws an error that starts with `where` and names the nearest id. */
export function findColumn<C>(byId: ReadonlyMap<string, C>, id: string, where: string): C {
  const column = byId.get(id);
  if (!column) throw unknownName(where, id, 'a column', byId.keys());
  return column;
}
