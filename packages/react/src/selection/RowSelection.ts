export interface RowSelection {}
