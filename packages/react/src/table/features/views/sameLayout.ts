import type { Column } from '@colonnade/columns';
import { sameData } from '@colonnade/columns/internal';
import { ownEntry } from '@colonnade/formatters/internal';
import { isShownIn, orderColumns, sideOf } from '../../state/columnModel';
import type { Layout } from '../../state/Layout';

/** Whether two layouts arrange these columns alike, however each is spelt. */
export function sameLayout<Row>(columns: readonly Column<Row>[], a: Layout, b: Layout): boolean {
  const effect = (layout: Layout) => [
    layout.density ?? 'normal',
    orderColumns(columns, layout).map((column) => [
      column.id,
      isShownIn(layout, column),
      sideOf(layout, column.id),
      ownEntry(layout.widths, column.id),
    ]),
  ];
  return sameData(effect(a), effect(b));
}
