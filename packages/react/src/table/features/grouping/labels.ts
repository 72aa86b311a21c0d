import { distinctHeader } from '@colonnade/columns/internal';
import type { Group, Grouping } from '@colonnade/query';
import { groupLabel, translateGroups } from '@colonnade/query/internal';
import type { NestQuestion } from '../../state/nesting/Nest';
import type { Lines } from '../../state/nesting/NestLoader';
import { translateGrouping } from './useGroupingText';

type Named<Row> = Pick<NestQuestion<Row>, 'columns' | 'ctx'>;

export const columnOf = <Row>({ columns }: Named<Row>, { id }: Grouping) => columns.find((column) => column.id === id)!;

/** What a group at some depth is called. */
export function labelOf<Row>(question: NestQuestion<Row>, depth: number, group: Pick<Group, 'key' | 'label'>): string {
  const grouping = question.criteria.groupBy?.[depth];
  if (!grouping) return translateGroups('pivotAll', question.ctx);
  return groupLabel(columnOf(question, grouping), grouping.by, group, question.ctx);
}

/** What a level of groups is called: "Placed (Month)". */
export function groupingName<Row>(named: Named<Row>, grouping: Grouping): string {
  const { columns, ctx } = named;
  const { by } = grouping;
  const column = columnOf(named, grouping);
  const header = distinctHeader(column, columns, ctx);
  if (by === undefined) return header;
  const how =
    typeof by === 'number' ? groupLabel(column, undefined, { key: by }, ctx) : translateGrouping(PERIOD_NAMES[by], ctx);
  return translateGrouping(typeof by === 'number' ? 'groupingByBucket' : 'groupingByPeriod', ctx, { header, by: how });
}

export const PERIOD_NAMES = {
  year: 'groupByYear',
  quarter: 'groupByQuarter',
  month: 'groupByMonth',
  week: 'groupByWeek',
  day: 'groupByDay',
} as const;

const [NARROWEST, WIDEST] = [168, 340];
const LETTER = 7.6;
const INDENT = 20;
// The button, the gaps and the cell's padding.
const AROUND = 64;
const LINES_MEASURED = 60;

/** The width that the first labels on show need, by their length. */
export function labelWidth<Row>({ outline, question, page }: Lines<Row>): number {
  const widths = Array.from({ length: LINES_MEASURED }, (_, at) => {
    const item = outline.at((page?.offset ?? 0) + at);
    if (item.kind !== 'group') return 0;
    const { length } = labelOf(question, item.depth, item.group) + item.group.count.toLocaleString();
    return item.depth * INDENT + length * LETTER;
  });
  const groupings = question.criteria.groupBy ?? [];
  const header = groupings.map((each) => groupingName(question, each)).join(' / ').length * LETTER;
  const hasLabelsToCome = groupings.some((each) => columnOf(question, each).type.reference?.isLookedUp);
  return Math.ceil(
    Math.min(
      WIDEST,
      Math.max(
        hasLabelsToCome ? 240 : NARROWEST,
        Math.min(220, header) + AROUND,
        ...widths.map((width) => width + AROUND),
      ),
    ),
  );
}
