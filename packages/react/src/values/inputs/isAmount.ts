import type { ValueType } from '@colonnade/columns';

/** Whether a type's values are more or less than one another. One that states no kind says so only by its filter. */
export const isAmount = ({ kind, filter }: ValueType) => kind === 'number' || (kind === 'opaque' && filter === 'range');
