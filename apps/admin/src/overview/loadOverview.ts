import type { Grouping, Query } from 'colonnade/query';
import { invoiceSource } from '../invoices/invoiceSource.ts';
import { strikeSource } from '../strikes/strikeSource.ts';

export const toPay: Query = { filters: [{ id: 'status', op: 'in', value: ['approved'] }] };

/** One grouped query for each chart, on the tables' own endpoints. No row is fetched. */
export async function loadOverview(signal: AbortSignal) {
  const options = { signal };
  const by = (grouping: Grouping) => ({ groupBy: [grouping], limit: 100 });
  const [statuses, owed, phases, times, years] = await Promise.all([
    invoiceSource(by({ id: 'status' }), options),
    invoiceSource({ ...by({ id: 'currency' }), ...toPay, totals: ['total'] }, options),
    strikeSource(by({ id: 'Phase of flight' }), options),
    strikeSource(by({ id: 'Time of day' }), options),
    strikeSource({ ...by({ id: 'Flight Date', by: 'year' }), totals: ['Cost Total $'] }, options),
  ]);
  return { statuses, owed, phases, times, years };
}

export type Overview = Awaited<ReturnType<typeof loadOverview>>;
