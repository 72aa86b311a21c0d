import type { Column } from '@colonnade/columns';
import { DAY, dayToIso } from '@colonnade/formatters/internal';
import { useId, useState } from 'react';
import { Button, useColonnade } from '../../../ui';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import { notesFor } from '../../../values/inputs/notesFor';
import { TextInput } from '../../../values/inputs/TextInput';
import { boxOf, isListOp, isPartOp, type OperandBox } from './FilterForm';
import { dayAt } from './readOperand';
import type { FilterFormState } from './useFilterForm';

interface OperandFieldsProps<Row> {
  column: Column<Row>;
  editing: FilterFormState;
  /** Keeps to one line: no presets, and the labels inside the boxes. */
  isCompact?: boolean;
}

/** The one or two text boxes of a condition, with their faults beneath and, for a range of days, presets above. */
export function OperandFields<Row>({ column, editing, isCompact }: OperandFieldsProps<Row>) {
  const translate = useTranslate();
  const ctx = useColonnade();
  const id = useId();
  const [openedAt] = useState(Date.now);
  const { op, boxes } = editing.form;
  const isRange = op === 'between';
  const isSpacious = isRange && !isCompact;
  const labels = isRange
    ? [translate('filterFrom'), translate('filterTo')]
    : [translate(isListOp(op) ? 'filterSearchValues' : 'filterValue')];
  // Part of a text is a fair filter. Part of a number or a date is another number or date.
  const onType = isPartOp(op) || isListOp(op) ? editing.apply : editing.type;
  const withBox = (at: number, box: OperandBox) => ({
    boxes: at === 0 ? ([box, boxes[1]] as const) : ([boxes[0], box] as const),
  });
  const faults = labels.map((_, at) =>
    notesFor(`${id}-${at}`, null, editing.faults?.[at] && <bdi>{editing.faults[at]}</bdi>),
  );

  return (
    <>
      {column.type.filter === 'days' && isSpacious && (
        <div className="colonnade-filter-presets">
          {dayPresets(openedAt, ctx.timeZone).map(({ name, days: [from, to] }) => (
            <Button
              key={name}
              aria-pressed={from === boxes[0].operand && to === boxes[1].operand}
              onClick={() => editing.apply({ boxes: [boxOf(column, from, ctx), boxOf(column, to, ctx)] })}
            >
              {translate(name)}
            </Button>
          ))}
        </div>
      )}
      <div className="colonnade-filter-fields">
        {labels.map((label, at) => (
          <div key={at} className="colonnade-filter-field">
            <label htmlFor={`${id}-${at}`} className={isSpacious ? 'colonnade-muted' : 'colonnade-unseen'}>
              {label}
            </label>
            <TextInput
              id={`${id}-${at}`}
              column={column}
              placeholder={isSpacious ? undefined : label}
              {...faults[at]?.attributes}
              text={boxes[at]?.text ?? ''}
              onText={(text) => onType(withBox(at, { text }))}
              onBlur={editing.settle}
              onKeyDown={({ key }) => (key === 'Enter' || key === 'Escape') && editing.settle()}
              dayPicker={{
                label: translate('filterCalendar', { field: label }),
                onPick: (day) => editing.apply(withBox(at, boxOf(column, day, ctx))),
              }}
            />
          </div>
        ))}
      </div>
      {faults[0]?.notes}
      {faults[1]?.notes}
    </>
  );
}

/** The ranges that a date filter offers, as ISO days. "Last 7 days" ends today. */
function dayPresets(now: number, timeZone: string) {
  const today = new Date(dayAt(now, timeZone));
  const [year, month, date] = [today.getUTCFullYear(), today.getUTCMonth(), today.getUTCDate()];
  // Date.UTC carries over, so day 0 is the last day of the month before.
  const day = (inMonth: number, onDate: number) => dayToIso(Date.UTC(year, inMonth, onDate) / DAY);
  const ago = (days: number) => day(month, date - days);
  return [
    { name: 'filterToday', days: [ago(0), ago(0)] },
    { name: 'filterYesterday', days: [ago(1), ago(1)] },
    { name: 'filterLast7Days', days: [ago(6), ago(0)] },
    { name: 'filterLast30Days', days: [ago(29), ago(0)] },
    { name: 'filterThisMonth', days: [day(month, 1), day(month + 1, 0)] },
    { name: 'filterLastMonth', days: [day(month - 1, 1), day(month, 0)] },
    { name: 'filterThisYear', days: [day(0, 1), day(12, 0)] },
    { name: 'filterLastYear', days: [day(-12, 1), day(0, 0)] },
  ] as const;
}
