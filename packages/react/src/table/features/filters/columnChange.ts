import type { Filter } from '@colonnade/query';
import type { QueryChange } from '@colonnade/query/internal';

/** The change to a table's query that gives one column these filters. */
export const columnChange = (id: string, filters: readonly Filter[]): QueryChange => ({ column: { id, filters } });
