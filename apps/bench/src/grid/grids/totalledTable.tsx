import { DataTable } from 'colonnade';
import type { Query } from 'colonnade/query';
import { flightColumns } from '../../flightColumns.ts';
import type { Flight } from '../Flight.ts';
import { draw } from '../page/stage.ts';
import { style } from './ColonnadeGrid.tsx';
import { COLUMN_WIDTH as width } from './layout.ts';

const columns = flightColumns({ width }, 'sum');

/** Draws Colonnade with a sum of the amounts, and as many levels of groups open as `expanded` says. */
export function drawTotalled(rows: Flight[], query: Query, expanded = 0): void {
  draw(<DataTable label="Flights" paging="scroll" defaultExpanded={expanded} {...{ columns, rows, query, style }} />);
}

/** The amount is the last column but one. */
export const AMOUNT_CELL = ':nth-last-child(2)';
