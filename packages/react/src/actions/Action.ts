export interface RowAction {}
export interface BulkAction {}
