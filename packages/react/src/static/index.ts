export { Table, type TableProps } from './Table';
export { groupedBy, type GroupedByOptions, type TableGroups } from './groupedBy';
