/** A side of the grid. `start` is the left, unless the text runs right to left. */
export type Side = 'start' | 'end';

/** How much room a row gets. */
export type Density = 'compact' | 'normal' | 'comfortable';

/** How the columns are arranged, as plain data. What it leaves out is as the columns declare it. */
export interface Layout {
  /** Column ids. A column that is not listed follows the one that is declared before it. */
  order?: readonly string[];
  /**
   * By column id, whether it is shown.
   *
   * It wins over the column's `hidden`. Users cannot hide the last visible column. The Columns list gets a search box
   * past ten columns.
   */
  shown?: Readonly<Record<string, boolean>>;
  /**
   * By column id, the side at which it stays while the others scroll.
   *
   * A column dropped among pinned ones is pinned too. If pinned columns would take more than 60% of the grid, as on a
   * phone, they scroll with the rest.
   */
  pinned?: Readonly<Record<string, Side>>;
  /**
   * By column id, in pixels.
   *
   * From 48 to 1,600. Fitting a column to its content measures the mounted rows.
   */
  widths?: Readonly<Record<string, number>>;
  /** How tall the rows are. */
  density?: Density;
}

const NARROWEST_COLUMN = 48;
const WIDEST_COLUMN = 1600;

export const allowedWidth = (width: number) => Math.round(Math.min(WIDEST_COLUMN, Math.max(NARROWEST_COLUMN, width)));

export const DENSITIES: readonly Density[] = ['compact', 'normal', 'comfortable'];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Keeps the parts of a layout that make sense. Ids are not checked: their columns may yet arrive. */
export function usableLayout(given: unknown): Layout {
  if (!isRecord(given)) return {};
  const { order, shown, pinned, widths } = given;
  const density = DENSITIES.find((each) => each === given.density);
  return {
    ...(Array.isArray(order) && { order: [...new Set(order.filter((id) => typeof id === 'string'))] }),
    ...(isRecord(shown) && { shown: entries(shown, (value) => (typeof value === 'boolean' ? value : undefined)) }),
    ...(isRecord(pinned) && {
      pinned: entries(pinned, (side) => (side === 'start' || side === 'end' ? side : undefined)),
    }),
    ...(isRecord(widths) && { widths: entries(widths, usableWidth) }),
    ...(density && { density }),
  };
}

const usableWidth = (width: unknown) =>
  typeof width === 'number' && width > 0 && width < Infinity ? allowedWidth(width) : undefined;

function entries<Entry>(record: Record<string, unknown>, read: (value: unknown) => Entry | undefined) {
  return Object.fromEntries(
    Object.entries(record).flatMap(([id, value]) => {
      const entry = read(value);
      return entry === undefined ? [] : [[id, entry] as const];
    }),
  );
}
