/** A real flight, with a generated city, reference and amount. */
export interface Flight {
  id: number;
  date: number;
  delay: number;
  distance: number;
  origin: string;
  destination: string;
  city: string;
  reference: string;
  amount: number;
  status: 'Early' | 'On time' | 'Late';
}

/** The form in which rows are cached: it parses several times faster than a list of objects. */
export type FlightColumns = { [Field in keyof Flight]: Flight[Field][] };

export function toFlights(columns: FlightColumns): Flight[] {
  return columns.id.map((id, index) => ({
    id,
    date: columns.date[index]!,
    delay: columns.delay[index]!,
    distance: columns.distance[index]!,
    origin: columns.origin[index]!,
    destination: columns.destination[index]!,
    city: columns.city[index]!,
    reference: columns.reference[index]!,
    amount: columns.amount[index]!,
    status: columns.status[index]!,
  }));
}
