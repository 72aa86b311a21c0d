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

export interface Airport {
  iata: string;
  name: string;
}

const col = columnsFor<Flight>();

/**
 * The names are beside the codes and not in their place. Links and views hold text filters on the codes, and on a
 * reference those would go by the name: "contains LAS" would keep Dallas.
 */
export function flightColumns(airports: readonly Airport[]) {
  const airport = { to: airports, key: 'iata', label: 'name', group: 'Route', width: 200 } as const;
  return [
    col.number('id', { header: 'Record', width: 110, omit: ['search', 'filter'] }),
    col.dateTime('date', { header: 'Local time', description: 'As the clock at the airport showed it' }),
    col.text('origin', { header: 'From', group: 'Route' }),
    col.reference('originAirport', { ...airport, header: 'From airport', accessor: ({ origin }) => origin }),
    col.text('destination', { header: 'To', group: 'Route' }),
    col.reference('destinationAirport', {
      ...airport,
      header: 'To airport',
      accessor: ({ destination }) => destination,
    }),
    col.number('delay', { header: 'Delay (min)', total: 'max' }),
    col.number('distance', { header: 'Distance (mi)', total: 'sum' }),
  ];
}
