import { columnsFor, defineEnum } from 'colonnade/columns';

export interface Invoice {
  id: number;
  number: string;
  status: 'N' | 'A' | 'H';
  supplier: string;
  total: number;
  createdAt: string;
}

export const Status = defineEnum({ N: 'New', A: 'Approved', H: { label: 'On hold', tone: 'warning' } });

const col = columnsFor<Invoice>();

export const columns = [
  col.text('number'),
  col.enum('status', Status),
  col.text('supplier', { required: true }),
  col.currency('total', { currency: 'EUR', total: 'sum' }),
  col.dateTime('createdAt'),
];
