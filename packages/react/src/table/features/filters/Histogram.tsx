import type { Column } from '@colonnade/columns';
import { compareKeys, formatOperand, isDated, operandSpan, rangeOf } from '@colonnade/columns/internal';
import { useEffect, useState, type CSSProperties, type MouseEvent, type PointerEvent } from 'react';
import { directionOf, followPointer, useEvent } from '../../../ui';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import type { TableState } from '../../state/store';
import { describeFilter } from './describeFilter';
import { boxOf, readForm } from './FilterForm';
import { countOf, findBars, type Bar } from './findBars';
import type { FilterFormState } from './useFilterForm';
import { useOtherConditions } from './useListedValues';

/** The props by which an app says that its source knows the later parts of a query. */
const SERVES_GROUPS = ['advancedFilters', 'groupable', 'pivotable'];

export function hasHistogram<Row>({ options }: TableState<Row>, { type }: Column<Row>): boolean {
  const canAsk = !options.source || SERVES_GROUPS.some((prop) => Reflect.get(options, prop));
  return canAsk && (type.kind === 'number' || isDated(type));
}

interface HistogramProps<Row> {
  table: TableState<Row>;
  column: Column<Row>;
  editing: FilterFormState;
}

/** A column's values under the other conditions. A drag or a press on the bars sets the form's range. */
export function Histogram<Row>({ table, column, editing }: HistogramProps<Row>) {
  const translate = useTranslate();
  const bars = useBars(table, column);
  if (bars === 'failed') return null;
  return (
    <div className="colonnade-histogram colonnade-muted" aria-busy={!bars}>
      {bars?.length ? <Bars {...{ table, column, editing, bars }} /> : <div>{bars && translate('histogramEmpty')}</div>}
    </div>
  );
}

function useBars<Row>({ ask, criteria, ctx }: TableState<Row>, column: Column<Row>) {
  const [bars, setBars] = useState<readonly Bar[] | 'failed'>();
  const conditions = useOtherConditions(criteria, column.id);
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    // The filter works without its picture, so a failure only takes that away.
    void findBars({ column, ctx, conditions, ask: (query) => ask(query, signal) })
      .catch(() => 'failed' as const)
      .then((found) => signal.aborted || setBars(found));
    return () => controller.abort();
  }, [ask, column, ctx, conditions]);
  return bars;
}

/** Pixels that a press may move and still be no drag. */
const SLACK = 3;

function Bars<Row>({ table: { ctx }, column, editing, bars }: HistogramProps<Row> & { bars: readonly Bar[] }) {
  const translate = useTranslate();
  const { id, type } = column;
  const [dragged, setDragged] = useState<readonly Bar[]>();
  const [pointed, setPointed] = useState<readonly Bar[]>();

  const sayRange = (from: unknown, to: unknown) =>
    describeFilter(column, { id, op: 'between', value: [from, to] }, ctx);
  const say = (some: readonly Bar[]) =>
    translate('histogramBar', { range: sayRange(some[0]!.from, some.at(-1)!.to), count: countOf(some) });

  const { filter } = readForm(column, editing.form, ctx);
  const typed = filter && rangeOf(id, type, filter.value, ctx);
  function isChosen(bar: Bar) {
    if (dragged || !typed) return dragged?.includes(bar);
    const order = (operand: unknown, side: 0 | 1, end = typed[1 - side]) =>
      end === undefined ? 0 : compareKeys(operandSpan(type, operand, ctx)?.[side] ?? end, end, ctx.locale);
    return order(bar.from, 0) <= 0 && order(bar.to, 1) >= 0;
  }

  /** The bars from one place to another. A place past either end counts as that end. */
  function between(plot: Element, ...places: number[]): readonly Bar[] {
    const ends = [plot.firstElementChild!, plot.lastElementChild!].map((bar) => bar.getBoundingClientRect());
    const [start, end] =
      directionOf(plot) === 'rtl' ? [ends[0]!.right, ends[1]!.left] : [ends[0]!.left, ends[1]!.right];
    const indexes = places.map((x) =>
      Math.max(0, Math.min(bars.length - 1, Math.floor(((x - start) / (end - start)) * bars.length))),
    );
    return bars.slice(Math.min(...indexes), Math.max(...indexes) + 1);
  }
  const barAt = (event: MouseEvent) => between(event.currentTarget, event.clientX);

  const choose = useEvent((some: readonly Bar[]) =>
    editing.apply({ boxes: [boxOf(column, some[0]!.from, ctx), boxOf(column, some.at(-1)!.to, ctx)] }),
  );

  function onPointerDown(event: PointerEvent) {
    const { currentTarget: plot, clientX } = event;
    followPointer(event, SLACK, {
      onMove: ({ x }) => setDragged(between(plot, clientX, x)),
      onEnd(last) {
        setDragged(undefined);
        if (last) choose(between(plot, clientX, last.x));
      },
    });
  }

  const [first, last] = [bars[0]!, bars.at(-1)!];
  const [from, to] = [formatOperand(column, first.from, ctx), formatOperand(column, last.to, ctx)];
  const tallest = bars.reduce((best, bar) => (bar.count > best.count ? bar : best));
  const told = dragged ?? pointed ?? (bars.length === 1 ? bars : undefined);
  return (
    <>
      {/* oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-noninteractive-element-interactions -- The fields do the same by keyboard. */}
      <div
        // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- An `img` cannot hold the bars.
        role="img"
        aria-label={translate('histogram', { from, to, bar: say([tallest]) })}
        onPointerDown={onPointerDown}
        onPointerMove={(event) => setPointed(barAt(event))}
        onPointerLeave={() => setPointed(undefined)}
        onClick={(event) => choose(barAt(event))}
      >
        {bars.map((bar) => (
          <span
            key={bar.from}
            title={say([bar])}
            data-chosen={isChosen(bar) ? '' : undefined}
            data-outliers={bar.isOutliers && ''}
            // React's types have no custom properties. A bar with any row is tall enough to see.
            style={{ '--_share': `${bar.count && Math.max(4, (100 * bar.count) / tallest.count)}%` } as CSSProperties}
          />
        ))}
      </div>
      <div aria-hidden>
        {told ? (
          <span className="colonnade-filter-label">{say(told)}</span>
        ) : (
          <>
            <bdi>{first.isOutliers ? sayRange(null, first.to) : from}</bdi>
            <bdi>{last.isOutliers ? sayRange(last.from, null) : to}</bdi>
          </>
        )}
      </div>
    </>
  );
}
