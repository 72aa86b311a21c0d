import type { Column } from '@colonnade/columns';
import type { Feature } from '../../grid/Feature';

/** The props that give rows and cells an app's own classes. */
export interface LookOptions<Row, C extends Column<Row> = Column<Row>> {
  /** Classes for a row. Hover and selection show over whatever background they give it. */
  rowClassName?: (row: NoInfer<Row>) => string | false | null | undefined;
  /** Classes for a cell. */
  cellClassName?: (row: NoInfer<Row>, columnId: NoInfer<C>['id']) => string | false | null | undefined;
}

export function looksFeature<Row>({ rowClassName, cellClassName }: LookOptions<Row>): Feature<Row> {
  if (!rowClassName && !cellClassName) return {};
  return {
    decorateRow({ row, offset }, columns) {
      // A new row may still lack the values that these read.
      if (offset === undefined) return undefined;
      const className = rowClassName?.(row) || undefined;
      const cells = columns.map(({ id }) => cellClassName?.(row, id) || undefined);
      return {
        inputs: [className, ...cells],
        attributes: { className, 'data-styled': className || cells.some(Boolean) ? '' : undefined },
        cell: (column, content) => ({ content, attributes: { className: cells[columns.indexOf(column)] } }),
      };
    },
  };
}
