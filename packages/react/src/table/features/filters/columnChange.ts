import type { Filter } from '@colonnade/query';
import type { QueryChange } from '../../state/useQuery';

/** The change to a table's query that gives one column these filters. */
export const columnChange = (id: string, filters: readonly Filter[]): QueryChange => ({ column: { id, filters } });
