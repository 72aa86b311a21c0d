import type { Column } from '@colonnade/columns';
import type { Total } from '@colonnade/query';
import { groupLabel } from '@colonnade/query/internal';
import { guardFormula, ownEntry } from '@colonnade/formatters/internal';
import type { ComponentType, CSSProperties, MouseEvent } from 'react';
import { Failure, hasSelectedText, isElement, isOnWidget, useStore } from '../../../ui';
import type { Feature, GridHandle, RowDecoration } from '../../grid/Feature';
import type { Lines } from '../../state/nesting/NestLoader';
import type { GroupItem, Nested } from '../../state/rows/RowModel';
import { rowName } from '../../state/store';
import type { GroupSelection } from '../selection/useSelection';
import { columnEntries } from './columnEntries';
import { GroupBar } from './GroupBar';
import { GroupingSession, type OpenFigure } from './GroupingSession';
import { GroupTick, TickCounter } from './GroupTicks';
import { columnOf, labelOf } from './labels';
import { Branch, figureText, GroupLabel, Subtotal } from './lineCells';
import { LABELS, onLineKey, toggleLine } from './lineKeys';
import { LabelsHeader, TreeTools } from './OutlineMenu';
import type { GroupedTable } from './useGrouping';
import { translateGrouping } from './useGroupingText';

// This module is the way in to the code that loads on demand.
export { GroupingSession };

export interface GroupingParts<Row> {
  table: GroupedTable<Row>;
  session: GroupingSession<Row>;
  selected: GroupSelection<Row> | undefined;
  getGrid: () => GridHandle<Row> | undefined;
  /** Shows the records behind a figure. It is a table itself, so it comes from the layer that makes tables. */
  Records: ComponentType<OpenFigure & { onClose: () => void }>;
}

// Deeper groups would fill the view, and deeper rows their cell.
const MOST_STUCK = 4;
const MOST_INDENTS = 16;

/** A table's features as groups, a pivot or a tree leave them, and what those add. */
export function groupingFeatures<Row>(features: Feature<Row>[], parts: GroupingParts<Row>): Feature<Row>[] {
  const { table, session } = parts;
  const { lines, options } = table;
  const tools: Feature<Row> = {
    columnEntries: (column, show) => columnEntries(table, column.id, show),
    slots: { toolbarCover: (options.groupable || options.pivotable) && <GroupBar /> },
  };
  if (!lines) return [...features, tools];

  const kept = features.map((feature): Feature<Row> => {
    if (feature.control?.name === 'order') return {};
    // A pivot shows no records, but unsaved edits must stay within reach.
    if (!session.pivot || !(feature.control || feature.edits)) return feature;
    return { slots: { belowGrid: feature.slots?.belowGrid } };
  });
  const own = lines.question.tree ? treeFeature(parts, lines) : groupsFeature(parts, lines);
  return [...kept, tools, { ...own, onKey: (event, cell, grid) => onLineKey(parts, event, cell, grid) }];
}

function lineAttributes(depth: number, { place, siblings, isOpen }: Nested, stuck: number) {
  return {
    'aria-level': depth + 1,
    'aria-posinset': place + 1,
    'aria-setsize': siblings,
    'aria-expanded': isOpen,
    style: { '--_depth': Math.min(depth, MOST_INDENTS), '--_stuck': Math.min(stuck, MOST_STUCK) } as CSSProperties,
  };
}

const inputsOf = (depth: number, { place, siblings, isOpen }: Nested) => [depth, place, siblings, isOpen];

/** The index of the line that an event came from. */
const lineOf = (element: Element) => Number(element.closest('tr')!.dataset.index);

function treeFeature<Row>(parts: GroupingParts<Row>, { nest, question }: Lines<Row>): Feature<Row> {
  const { table, session } = parts;
  const { shownColumns, ctx } = table;
  const [cycle] = nest.cycles ?? [];
  return {
    decorateRow({ row, depth, nested }) {
      if (!nested) return undefined;
      const isAncestorOnly = nest.isAncestorOnly?.(row);
      const onToggle = () => session.set([{ name: nested.name, depth }], !nested.isOpen);
      return {
        inputs: [...inputsOf(depth, nested), isAncestorOnly],
        attributes: { ...lineAttributes(depth, nested, 0), 'data-ancestor': isAncestorOnly ? '' : undefined },
        cell: (column, content) => ({
          content:
            column === shownColumns[0] ? (
              <Branch name={rowName(table, row)} isOpen={nested.isOpen} onToggle={onToggle}>
                <span className="colonnade-branch-name">{content}</span>
              </Branch>
            ) : (
              content
            ),
        }),
      };
    },
    slots: {
      toolbarTools: <TreeTools session={session} />,
      aboveGrid: (
        <>
          {cycle && (
            <Failure
              text={translateGrouping('treeCycle', ctx, {
                name: rowName(table, cycle) || String(question.idOf(cycle)),
              })}
            />
          )}
          {nest.cutAt && <Failure text={translateGrouping('treeCut', ctx, { limit: nest.cutAt })} />}
        </>
      ),
    },
  };
}

function groupsFeature<Row>(parts: GroupingParts<Row>, { question, nest }: Lines<Row>): Feature<Row> {
  const { table, session, selected } = parts;
  const { pivot, ticks } = session;
  const { criteria, ctx } = question;
  const hasTotals = !!table.result.totals;

  function totalOf({ group }: GroupItem, column: Column<Row>): Total | undefined {
    if (pivot) return pivot.figures.get(column.id)?.figureOf(group);
    return hasTotals && column.total ? ownEntry(group.totals, column.id) : undefined;
  }

  function openFigure({ path, depth, nested }: GroupItem, { id }: Column<Row>): void {
    const { outline } = table.getState().lines!;
    const figure = pivot!.figures.get(id)!;
    const groupBy = [
      ...(criteria.groupBy?.slice(0, depth + 1) ?? []),
      ...criteria.pivotBy!.slice(0, figure.path.length),
    ];
    const above = [...outline.above(nested.line), nested.line].map((line) => outline.at(line));
    const labels = nest.pivot?.find((cell) => String(cell.path) === String(figure.path))?.labels;
    const names = [
      ...above.flatMap((item) => (item.kind === 'group' ? labelOf(question, item.depth, item.group) : [])),
      ...figure.path.map((key, at) => {
        const grouping = criteria.pivotBy![at]!;
        return groupLabel(columnOf(question, grouping), grouping.by, { key, label: labels?.[at] ?? undefined }, ctx);
      }),
    ];
    // The records that weigh most in the figure come first.
    const sort = figure.measure && [{ id: figure.measure.id, desc: figure.measure.total !== 'min' }];
    session.figure.show({
      title: names.join(' · '),
      query: { ...criteria, groupBy, inGroup: [...path, ...figure.path], sort },
    });
  }

  function decorateGroup(item: GroupItem): RowDecoration<Row> {
    const { depth, nested, group } = item;
    function onClick({ target, currentTarget }: MouseEvent<HTMLElement>): void {
      const cell = isElement(target) ? target.closest('td') : null;
      const isPlain =
        cell && currentTarget.contains(cell) && cell.dataset.control !== 'select' && !isOnWidget(cell, target);
      if (isPlain && !hasSelectedText(cell)) toggleLine(parts, lineOf(cell));
    }
    return {
      inputs: [...inputsOf(depth, nested), nested.line, group, criteria, question.columns, pivot, hasTotals, !selected],
      attributes: {
        ...lineAttributes(depth, nested, depth),
        className: 'colonnade-group-line',
        'data-sticks': depth < MOST_STUCK ? '' : undefined,
        onClick,
      },
      contentOf({ column, control }, index) {
        if (control === LABELS) return <GroupLabel {...{ question, item }} onToggle={() => toggleLine(parts, index)} />;
        if (control === 'select' && selected)
          return <GroupTick {...{ ticks, item, question }} setMatching={selected.setMatching} />;
        const total = column && totalOf(item, column);
        if (!column || !total) return undefined;
        if (!pivot) return <Subtotal {...{ column, total, ctx }} />;
        return (
          <button
            type="button"
            className="colonnade-figure"
            tabIndex={-1}
            aria-haspopup="dialog"
            onClick={() => openFigure(item, column)}
          >
            {figureText(column, total, ctx) || '–'}
          </button>
        );
      },
    };
  }

  return {
    control: { name: LABELS, header: <LabelsHeader {...{ session, question }} />, width: session.labelWidth },
    decorateGroup,
    decorateRow: ({ depth, nested }) =>
      nested && { inputs: inputsOf(depth, nested), attributes: lineAttributes(depth, nested, depth) },
    copyGroups: ({ top, bottom, firstCol, lastCol }, { columns }) =>
      Array.from({ length: bottom - top + 1 }, (_, at) => table.rows.at(top + at))
        .filter((item) => item.kind === 'group')
        .map((item) =>
          columns.slice(firstCol, lastCol + 1).flatMap(({ column, control }) => {
            if (control === LABELS)
              return { text: guardFormula(labelOf(question, item.depth, item.group)), isText: true };
            if (!column) return [];
            const text = figureText(column, totalOf(item, column), ctx);
            return { text: column.type.kind === 'number' ? text : guardFormula(text), isText: false };
          }),
        ),
    slots: {
      belowGrid: pivot ? <FigureRecords {...parts} /> : selected && <TickCounter {...{ ticks, question, selected }} />,
    },
  };
}

function FigureRecords<Row>({ session: { figure }, Records }: GroupingParts<Row>) {
  const open = useStore(figure);
  return open && <Records {...open} onClose={() => figure.show(undefined)} />;
}
