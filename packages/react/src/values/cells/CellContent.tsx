import type { Column } from '@colonnade/columns';
import { cacheOf, errorMessage, formatValue, readValue, unitOf } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { ownEntry } from '@colonnade/formatters/internal';
import { Component, Suspense, useCallback, useContext, useEffect, type ReactNode } from 'react';
import { Icon, SettingsContext, useEvent, useTranslate } from '../../ui';
import type { CellRenderer } from './CellProps';
import type { Marker } from './searchMarkers';
import { lookups, useLabels } from './useLabels';
import { valueContent } from './valueContent';

/** Called when an accessor, format or custom cell throws. */
export type CellErrorHandler<Row> = (error: unknown, where: { row: Row; column: Column<Row> }) => void;

interface CellContentProps<Row> {
  row: Row;
  column: Column<Row>;
  ctx: ResolvedContext;
  render?: CellRenderer<Row> | undefined;
  mark?: Marker | undefined;
  onError: CellErrorHandler<Row> | undefined;
}

/** What is inside one cell. Whatever throws here spoils this cell alone. */
export function CellContent<Row>(props: CellContentProps<Row>): ReactNode {
  return props.column.type.reference ? <ReferenceContent {...props} /> : contentOf(props);
}

/** A label or, until it comes, a placeholder. A key that has no label shows as it is, marked. */
function ReferenceContent<Row>(props: CellContentProps<Row>): ReactNode {
  const { row, column, ctx, render } = props;
  const translate = useTranslate();
  const reference = column.type.reference!;
  const key = reference.labelIn(row) ? null : readValue(column, row);
  useLabels(reference, [key], ctx);
  const record = reference.recordFor(key);
  if (key === null || record || (render && record === null)) return contentOf(props);
  const failure = lookups.failures.get(cacheOf(reference));
  if (record === undefined && !failure) return <span className="colonnade-skeleton" />;
  const note = record === null ? translate('recordMissing') : `${translate('popupFailed')} ${errorMessage(failure)}`;
  return (
    <span className="colonnade-problem" title={note}>
      <Icon name="warning" />
      {contentOf(props)}
      <span className="colonnade-unseen">{note}</span>
    </span>
  );
}

function contentOf<Row>(props: CellContentProps<Row>): ReactNode {
  const { row, column, ctx, render } = props;
  let value, text;
  try {
    value = column.get(row);
    text = formatValue(column, value, ctx, unitOf(column, row));
  } catch (error) {
    return <BrokenCell {...props} error={error} />;
  }
  if (!render) return valueContent(column, value, text, ctx, props.mark);
  return (
    // A server has no error boundaries; there, Suspense falls back to the text and the browser tries again.
    <Suspense fallback={text}>
      <Boundary resetKey={row} fallback={(error) => <BrokenCell {...props} error={error} />}>
        <Custom render={render} props={{ row, column, value, text }} />
      </Boundary>
    </Suspense>
  );
}

/** Calls an app's render function, so that it may use hooks. If it were mounted, one written inline would lose its state. */
export const Custom = <Props,>({ render, props }: { render: (props: Props) => ReactNode; props: Props }) =>
  render(props);

type BoundaryProps = { resetKey: unknown; fallback: (error: unknown) => ReactNode; children: ReactNode };
type BoundaryState = { resetKey?: unknown; caught?: { error: unknown } };

/** Shows `fallback` for children that threw, until `resetKey` changes. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { caught: { error } };
  }

  static getDerivedStateFromProps({ resetKey }: BoundaryProps, state: BoundaryState): BoundaryState | null {
    return resetKey === state.resetKey ? null : { resetKey, caught: undefined };
  }

  override render() {
    const { caught } = this.state;
    return caught ? this.props.fallback(caught.error) : this.props.children;
  }
}

export function logCellError<Row>(error: unknown, { column }: { row: Row; column: Column<Row> }): void {
  console.error(`Colonnade: a cell of "${column.id}" threw.`, error);
}

function BrokenCell<Row>({ error, row, column, onError }: CellContentProps<Row> & { error: unknown }) {
  const translate = useTranslate();
  const report = useEvent(() => {
    (onError ?? logCellError)(error, { row, column });
  });
  // Once per fault, not per render: a handler that sets state would otherwise loop.
  const message = errorMessage(error);
  useEffect(report, [report, message]);
  return (
    <span className="colonnade-problem" title={message}>
      <Icon name="warning" />
      {translate('cellFailed')}
    </span>
  );
}

/** Finds a column's custom cell: its own among `cells`, or else the provider's for its value type. */
export function useRendererOf<Row>(cells: object | undefined) {
  const typeCells = useContext(SettingsContext).cells;
  return useCallback(
    ({ id, type }: Column<Row>) =>
      ownEntry<CellRenderer<Row>>(cells, id) ?? ownEntry<CellRenderer<Row>>(typeCells, type.name),
    [cells, typeCells],
  );
}
