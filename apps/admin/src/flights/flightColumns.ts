import { columnsFor } from 'colonnade/columns';

export interface Flight {
  /** The record's place in the file, from 1. */
  id: number;
  /** A time on the airport's clock, as the milliseconds that it would be in UTC. */
  date: number;
  delay: number;
  distance: number;
  origin: string;
  destination: string;
}

const col = columnsFor<Flight>();

export const flightColumns = [
  col.number('id', { header: 'Record', width: 110, omit: ['search', 'filter'] }),
  col.dateTime('date', { header: 'Local time', description: 'As the clock at the airport showed it' }),
  col.text('origin', { header: 'From', group: 'Route' }),
  col.text('destination', { header: 'To', group: 'Route' }),
  col.number('delay', { header: 'Delay (min)', total: 'max' }),
  col.number('distance', { header: 'Distance (mi)', total: 'sum' }),
];
