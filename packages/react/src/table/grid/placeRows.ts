import type { TableRows } from '../useDataTable';

/** A row that is mounted. */
export interface PlacedRow<Row> {
  /** `undefined` while it is on its way. */
  row: Row | undefined;
  /** Its id as text, made unique. */
  key: string;
  /** Its position among all matching rows. */
  index: number;
  /** Out of view, and mounted only because it has the focus. */
  isParked?: boolean;
}

type Rows<Row> = Pick<TableRows<Row>, 'view' | 'idOf'>;

function placeRow<Row>({ view, idOf }: Rows<Row>, index: number, isTaken: (key: string) => boolean): PlacedRow<Row> {
  const row = view.rowAt(index);
  const key = row === undefined ? `\uE001${index}` : String(idOf(row));
  // Rows that share an id must all still be drawn.
  return { row, index, key: isTaken(key) ? `${key}\uE000${index}` : key };
}

/** The rows from `start` up to `end`. */
export function placeRows<Row>(rows: Rows<Row>, start: number, end: number): PlacedRow<Row>[] {
  const placed = new Map<string, PlacedRow<Row>>();
  for (let index = start; index < end; index++) {
    const next = placeRow(rows, index, (key) => placed.has(key));
    placed.set(next.key, next);
  }
  return [...placed.values()];
}

/** The place of a row that is being edited and is no longer where it was. */
export const NOWHERE = -2;

/** Adds the active row and the row that is being edited, unless they are there already. */
export function withParked<Row>(
  rows: Rows<Row>,
  placed: PlacedRow<Row>[],
  active: number | undefined,
  edited: { key: string; row: Row } | undefined,
): PlacedRow<Row>[] {
  const isTaken = (key: string) => placed.some((each) => each.key === key);
  let all = placed;
  if (active !== undefined && !placed.some(({ index }) => index === active)) {
    const parked = { ...placeRow(rows, active, isTaken), isParked: true };
    all = active < (placed[0]?.index ?? 0) ? [parked, ...placed] : [...placed, parked];
  }
  if (!edited || isTaken(edited.key)) return all;
  // First, from where it can stick below the header: what is typed must stay in sight.
  const held = all.find(({ key }) => key === edited.key) ?? { ...edited, index: NOWHERE, isParked: true };
  return [held, ...all.filter((each) => each !== held)];
}
