import { DENSITIES, type Layout } from './Layout';
import { allowedWidth } from './layoutChanges';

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
