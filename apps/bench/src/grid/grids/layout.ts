import type { Flight } from '../Flight.ts';
import type { View } from '../steps.ts';

export interface GridProps {
  rows: Flight[];
  sort: View['sort'];
  search: string;
  /** Makes the grid editable. */
  onRowsChange?: (rows: Flight[]) => void;
}

export const ROW_HEIGHT = 40;
export const COLUMN_WIDTH = 140;
export const SIZE = { width: 1440, height: 640 };

export interface Field {
  id: keyof Flight;
  header: string;
  kind: 'number' | 'date' | 'text';
  format: (value: string | number) => string;
}

const through = (formatter: { format: (value: number) => string }) => (value: string | number) =>
  formatter.format(Number(value));
const number = through(new Intl.NumberFormat('en-US'));
export const dollars = through(new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' }));
const dateTime = through(new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeStyle: 'short' }));

/** The number in a cell that shows an amount, which may have a label before it. */
export const amountIn = (cell: Element | null | undefined) => Number(cell?.textContent.replaceAll(/[^\d.-]/g, ''));

/** Whether two sums agree to the cent. */
export const isSameAmount = (a: number, b: number) => Math.abs(a - b) < 0.006;

/** The peers' columns, formatted as Colonnade's are. Every grid searches all but the date. */
export const fields: Field[] = [
  { id: 'id', header: 'Id', kind: 'number', format: number },
  { id: 'date', header: 'Date', kind: 'date', format: dateTime },
  { id: 'delay', header: 'Delay', kind: 'number', format: number },
  { id: 'distance', header: 'Distance', kind: 'number', format: number },
  { id: 'origin', header: 'Origin', kind: 'text', format: String },
  { id: 'destination', header: 'Destination', kind: 'text', format: String },
  { id: 'city', header: 'City', kind: 'text', format: String },
  { id: 'reference', header: 'Reference', kind: 'text', format: String },
  { id: 'amount', header: 'Amount', kind: 'number', format: dollars },
  { id: 'status', header: 'Status', kind: 'text', format: String },
];
