import { columnsFor } from 'colonnade/columns';

export interface Account {
  /** The account's number. A paste falls back to the key, so a separate number could be taken for another's id. */
  id: number;
  /** Unique, so that an exported name is imported as the same account. */
  name: string;
  parentId: number | null;
}

const col = columnsFor<Account>();

export const accountColumns = [
  col.number('id', { header: 'Number', format: { useGrouping: false } }),
  col.text('name'),
  col.number('parentId', { header: 'Parent', format: { useGrouping: false }, omit: ['search'] }),
];
