import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { memo, type ReactNode } from 'react';
import { classNames, onDemand, sameItems } from '../../ui';
import { CellContent, Custom, type CellErrorHandler } from '../../values/cells/CellContent';
import type { Marker } from '../../values/cells/searchMarkers';
import { connect, rowName } from '../state/store';
import type { DecoratedCell, RowDecoration } from './Feature';
import { placement, type MountedColumn } from './useColumnWindow';

const MoreTags = onDemand(() => import('./MoreTags'), 'MoreTags', 'quietly');

/** What all rows share. It keeps its identity while nothing in it changes, and holds none of the app's callbacks. */
export interface RowShared<Row> {
  mounted: readonly MountedColumn<Row>[];
  shownColumns: readonly Column<Row>[];
  /** The columns that have a custom cell. */
  custom: readonly Column<Row>[];
  markers: ReadonlyMap<Column<Row>, Marker>;
  headRows: number;
  ctx: ResolvedContext;
  onCellError: CellErrorHandler<Row>;
}

interface GridRowProps<Row> {
  /** `undefined` while it is on its way. */
  row: Row | undefined;
  index: number;
  parked: 'held' | '' | undefined;
  isCarried: boolean | undefined;
  shared: RowShared<Row>;
  /** The cell that is the grid's tab stop, when it is in this row. */
  active: number | 'detail' | undefined;
  /** The columns of a selected block that takes in this row. */
  firstCol: number | undefined;
  lastCol: number | undefined;
  /** With the name of each feature's control column. */
  decorations: readonly (RowDecoration<Row> & { controlName: string | undefined })[];
}

function PlainGridRow<Row>(props: GridRowProps<Row>) {
  const { row: stored, index, shared, active, decorations, firstCol = Infinity, lastCol = 0 } = props;
  const row = decorations.find((each) => each.row)?.row ?? stored;
  const detail = decorations.find((each) => each.detail)?.detail;
  const contentOf = decorations.find((each) => each.contentOf)?.contentOf;
  const name = stored !== undefined && decorations.some(({ control }) => control) ? rowName(shared, stored) : '';

  // It is called, not mounted: one more component for each cell would slow every scroll.
  function cell(mounted: MountedColumn<Row>) {
    const { key, column, control, index: col } = mounted;
    const attributes: ReturnType<typeof placement> & { className?: string } = placement(mounted);
    let content: ReactNode;
    if (contentOf) content = contentOf(mounted, index);
    else if (row === undefined) content = column && <span className="colonnade-skeleton" />;
    else if (!column) {
      const draw = decorations.find(({ controlName }) => controlName === control)?.control;
      content = draw?.(name, index);
    } else {
      const Content = shared.custom.includes(column) ? (CustomContent as typeof CellContent) : CellContent;
      content = (
        <Content
          row={row}
          column={column}
          ctx={shared.ctx}
          mark={shared.markers.get(column)}
          onError={shared.onCellError}
        />
      );
      if (column.type.item && !column.wrap && Content === CellContent)
        content = (
          <>
            {content}
            <MoreTags />
          </>
        );
      for (const decoration of decorations) {
        const decorated: DecoratedCell | undefined = decoration.cell?.(
          column,
          decoration.textOf?.(column) ?? content,
          col === active,
        );
        if (decorated) content = decorated.content;
        Object.assign(attributes, decorated?.attributes);
      }
    }
    return (
      <td
        key={key}
        role="gridcell"
        tabIndex={col === active ? 0 : -1}
        aria-selected={(column && col >= firstCol && col <= lastCol) || undefined}
        {...attributes}
        className={classNames('colonnade-cell', attributes.className)}
      >
        {content}
      </td>
    );
  }

  const rowAttributes: { className?: string } = Object.assign({}, ...decorations.map(({ attributes }) => attributes));
  return (
    <tr
      role="row"
      aria-rowindex={index < 0 ? undefined : shared.headRows + index + 1}
      data-index={index}
      data-parked={props.parked}
      data-carried={props.isCarried && ''}
      {...rowAttributes}
      className={classNames('colonnade-row', rowAttributes.className)}
    >
      {shared.mounted.map(cell)}
      {detail && (
        <td className="colonnade-detail" role="gridcell" tabIndex={active === 'detail' ? 0 : -1} data-detail>
          <Custom render={detail} props={row!} />
        </td>
      )}
    </tr>
  );
}

/** A custom cell follows its own renderer, which may be written inline, and leaves the rest of its row alone. */
const CustomContent = /* @__PURE__ */ connect(
  ({ rendererOf }, { column }: Parameters<typeof CellContent<unknown>>[0]) => ({ render: rendererOf(column) }),
  CellContent,
);

function sameProps<Row>({ decorations: a, ...x }: GridRowProps<Row>, { decorations: b, ...y }: GridRowProps<Row>) {
  const isSame = sameItems<unknown>(Object.values(x), Object.values(y)) && a.length === b.length;
  return isSame && a.every(({ inputs }, at) => sameItems(inputs, b[at]!.inputs));
}

// `memo` forgets type parameters.
export const GridRow = /* @__PURE__ */ memo(PlainGridRow, sameProps) as typeof PlainGridRow;
