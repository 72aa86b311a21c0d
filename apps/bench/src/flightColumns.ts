import { columnsFor, defineEnum } from 'colonnade/columns';
import type { Flight } from './grid/Flight.ts';

const col = columnsFor<Flight>();

/** Colonnade's columns in every suite. */
export const flightColumns = (shared: { width?: number } = {}, total?: 'sum') => [
  col.number('id', shared),
  col.dateTime('date', shared),
  col.number('delay', shared),
  col.number('distance', shared),
  col.text('origin', shared),
  col.text('destination', shared),
  col.text('city', shared),
  col.text('reference', shared),
  col.currency('amount', { ...shared, currency: 'USD', total }),
  col.enum('status', defineEnum({ Early: 'Early', 'On time': 'On time', Late: 'Late' }), shared),
];
