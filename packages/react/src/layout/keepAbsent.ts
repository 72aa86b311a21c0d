import type { Column } from '@colonnade/columns';
import { orderColumns } from './arrangeColumns';
import type { Layout } from './Layout';

/** The next layout, with what the last one said of columns that the table lacks just now. */
export function keepAbsent<Row>(columns: readonly Column<Row>[], last: Layout, next: Layout): Layout {
  const present = orderColumns(columns, next).map(({ id }) => id);
  const isPresent = new Set(present);

  function withAbsent<Entry>(before?: Readonly<Record<string, Entry>>, after?: Readonly<Record<string, Entry>>) {
    const absent = Object.entries(before ?? {}).filter(([id]) => !isPresent.has(id));
    return absent.length > 0 ? { ...Object.fromEntries(absent), ...after } : undefined;
  }
  const shown = withAbsent(last.shown, next.shown);
  const pinned = withAbsent(last.pinned, next.pinned);
  const widths = withAbsent(last.widths, next.widths);

  const listed = new Set(next.order);
  const isLost = (id: string) => !isPresent.has(id) && !listed.has(id);
  const order = last.order?.some(isLost) && weave(weave(present, next.order ?? []), last.order);

  return {
    ...next,
    ...(order && { order }),
    ...(shown && { shown }),
    ...(pinned && { pinned }),
    ...(widths && { widths }),
  };
}

/** Adds the ids that only `other` has, each after the id that it follows there. */
function weave(order: readonly string[], other: readonly string[]): string[] {
  const runs = new Map(order.map((id) => [id, [id]]));
  const first: string[] = [];
  let run = first;
  for (const id of other) {
    if (runs.has(id)) run = runs.get(id)!;
    else run.push(id);
  }
  return [first, ...runs.values()].flat();
}
