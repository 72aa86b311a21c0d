import type { Query } from 'colonnade/query';
import { invoiceSource } from '../invoices/invoiceSource.ts';
import { strikeSource } from '../strikes/strikeSource.ts';

const YEARS = Array.from({ length: 13 }, (_, index) => 1990 + index);

export const toPay: Query = { filters: [{ id: 'status', op: 'in', value: ['approved'] }] };

export const inYear = (year: number): Query => ({
  filters: [{ id: 'Flight Date', op: 'between', value: [`${year}-01-01`, `${year}-12-31`] }],
});

/** Counts and totals from the tables' own endpoints. No row is fetched. */
export async function loadOverview(signal: AbortSignal) {
  const options = { signal };
  const [invoices, approved, strikes, years] = await Promise.all([
    invoiceSource({ limit: 0, counts: ['status'] }, options),
    invoiceSource({ ...toPay, limit: 0, totals: ['total'] }, options),
    strikeSource({ limit: 0, counts: ['Phase of flight', 'Time of day'], totals: ['Cost Total $'] }, options),
    Promise.all(
      YEARS.map(async (year) => ({
        year,
        count: (await strikeSource({ ...inYear(year), limit: 0 }, options)).total ?? 0,
      })),
    ),
  ]);
  return { invoices, owed: approved.totals?.total ?? [], strikes, years };
}

export type Overview = Awaited<ReturnType<typeof loadOverview>>;
