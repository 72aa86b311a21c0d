import { columnsFor, defineEnum } from 'colonnade/columns';

const Damage = defineEnum({
  None: { label: 'None', tone: 'neutral' },
  Minor: { label: 'Minor', tone: 'info' },
  Medium: { label: 'Medium', tone: 'warning' },
  Substantial: { label: 'Substantial', tone: 'danger' },
  // The file has these two codes and does not explain them.
  B: 'Code B',
  C: 'Code C',
});
export const Phase = defineEnum({
  Parked: 'Parked',
  Taxi: 'Taxi',
  'Take-off run': 'Take-off run',
  Climb: 'Climb',
  Descent: 'Descent',
  Approach: 'Approach',
  'Landing Roll': 'Landing roll',
});
const Size = defineEnum(['Small', 'Medium', 'Large']);
export const TimeOfDay = defineEnum(['Dawn', 'Day', 'Dusk', 'Night']);

/** A record of birdstrikes.csv, under the file's own headers. */
export interface Strike {
  id: number;
  'Airport Name': string;
  'Aircraft Make Model': string;
  'Effect Amount of damage': (typeof Damage.values)[number];
  'Flight Date': string;
  'Aircraft Airline Operator': string;
  'Origin State': string;
  'Phase of flight': (typeof Phase.values)[number];
  'Wildlife Size': (typeof Size.values)[number];
  'Wildlife Species': string;
  'Time of day': (typeof TimeOfDay.values)[number];
  'Cost Other': number;
  'Cost Repair': number;
  'Cost Total $': number;
  'Speed IAS in knots': number | null;
}

const col = columnsFor<Strike>();
const dollars = { currency: 'USD', total: 'sum', format: { maximumFractionDigits: 0 } } as const;

export const strikeColumns = [
  col.date('Flight Date', { header: 'Date' }),
  col.text('Airport Name', { header: 'Airport' }),
  col.text('Wildlife Species', { header: 'Species' }),
  col.enum('Effect Amount of damage', Damage, { header: 'Damage' }),
  col.currency('Cost Total $', { header: 'Total cost', ...dollars }),
  col.enum('Phase of flight', Phase, { header: 'Phase' }),
  col.enum('Wildlife Size', Size, { header: 'Size' }),
  col.enum('Time of day', TimeOfDay, { header: 'Time of day' }),
  col.number('Speed IAS in knots', { header: 'Speed (kn)', description: 'Indicated airspeed, in knots', total: 'max' }),
  col.text('Aircraft Make Model', { header: 'Aircraft' }),
  col.text('Aircraft Airline Operator', { header: 'Operator' }),
  col.text('Origin State', { header: 'Origin state' }),
  col.currency('Cost Repair', { header: 'Repair cost', hidden: true, ...dollars }),
  col.currency('Cost Other', { header: 'Other cost', hidden: true, ...dollars }),
];
