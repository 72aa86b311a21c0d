import type { Invoice } from './columns.ts';

export const invoices = Array.from({ length: 60 }, (_, index): Invoice => ({
  id: index + 1,
  number: `INV-${index + 1}`,
  status: index % 3 === 0 ? 'H' : 'N',
  supplier: index % 10 === 0 ? 'Oslo Paper' : 'Lima Tools',
  total: 1200.5 + index,
  createdAt: '2024-03-01T23:30:00.000Z',
}));
