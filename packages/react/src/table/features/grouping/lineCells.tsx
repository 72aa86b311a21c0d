import type { Column, ValueType } from '@colonnade/columns';
import { formatTotal, totalName, type Total } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import type { ReactNode } from 'react';
import { IconButton, useTranslate } from '../../../ui';
import { useLabels } from '../../../values/cells/useLabels';
import { valueContent } from '../../../values/cells/valueContent';
import type { NestQuestion } from '../../state/nesting/Nest';
import type { GroupItem } from '../../state/rows/RowModel';
import { columnOf, labelOf } from './labels';
import { useGroupingText } from './useGroupingText';

interface BranchProps {
  name: string;
  /** `undefined` if there is nothing to open. */
  isOpen: boolean | undefined;
  onToggle: () => void;
  children: ReactNode;
}

/** A cell's content, set in by its line's depth and led by the button that opens the line. */
export function Branch({ name, isOpen, onToggle, children }: BranchProps) {
  const text = useGroupingText();
  return (
    <span className="colonnade-branch">
      {isOpen !== undefined && (
        <IconButton
          icon={isOpen ? 'down' : 'next'}
          label={text(isOpen ? 'collapseLine' : 'expandLine', { name })}
          title={undefined}
          tabIndex={-1}
          aria-expanded={isOpen}
          // The cell keeps the focus, so that the arrow keys go on from it.
          onMouseDown={(event) => {
            event.preventDefault();
            event.currentTarget.closest('td')!.focus({ preventScroll: true });
          }}
          onClick={onToggle}
        />
      )}
      {children}
    </span>
  );
}

/** A group's name, drawn again when a reference's label has come. */
export function useGroupName<Row>(question: NestQuestion<Row>, { depth, group }: GroupItem) {
  const grouping = question.criteria.groupBy?.[depth];
  const column = grouping && columnOf(question, grouping);
  useLabels(group.label ? undefined : column?.type.reference, [group.key], question.ctx);
  return { column, name: labelOf(question, depth, group) };
}

interface GroupLabelProps<Row> {
  question: NestQuestion<Row>;
  item: GroupItem;
  onToggle: () => void;
}

export function GroupLabel<Row>({ question, item, onToggle }: GroupLabelProps<Row>) {
  const translate = useTranslate();
  const { ctx } = question;
  const { key, count } = item.group;
  const { column, name } = useGroupName(question, item);
  return (
    <Branch name={name} isOpen={item.nested.isOpen} onToggle={onToggle}>
      <bdi className="colonnade-branch-name" title={name}>
        {column?.enum || (column && key === null) ? valueContent(column, key, name, ctx) : name}
      </bdi>{' '}
      <span className="colonnade-branch-count" title={translate('rowCount', { count })}>
        {count.toLocaleString(ctx.locale)}
      </span>
    </Branch>
  );
}

const TWO_DECIMALS = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
const evenTypes = /* @__PURE__ */ new WeakMap<object, ValueType>();

/** A total on one line. Averages of a column with no format get two decimals, so that they line up. */
export function figureText<Row>(column: Column<Row>, total: Total = [], ctx: ResolvedContext): string {
  const { type, format } = column;
  const isRagged = column.total === 'average' && !format && type.name === 'number' && !!type.configure;
  if (!isRagged || total.some(({ value }) => Math.abs(Number(value)) < 0.1 && value !== 0))
    return formatTotal(column, total, ctx).join(' · ');
  if (!evenTypes.has(type)) evenTypes.set(type, type.configure!({ format: TWO_DECIMALS }));
  return formatTotal({ ...column, type: evenTypes.get(type)! }, total, ctx).join(' · ');
}

export function Subtotal<Row>({
  column,
  total,
  ctx,
}: {
  column: Column<Row>;
  total: Total | undefined;
  ctx: ResolvedContext;
}) {
  const text = figureText(column, total, ctx);
  return text && <span title={`${totalName(column.total!, ctx)} ${text}`}>{text}</span>;
}
