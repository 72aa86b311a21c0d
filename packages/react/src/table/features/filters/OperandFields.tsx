import type { Column } from '@colonnade/columns';
import { useId } from 'react';
import { useColonnade } from '../../../ui/provider/settings';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { TextInput } from '../../../values/inputs/TextInput';
import { boxOf, isListOp, isPartOp, type OperandBox } from './FilterForm';
import type { FilterFormState } from './useFilterForm';

interface OperandFieldsProps<Row> {
  column: Column<Row>;
  editing: FilterFormState;
}

/** The one or two text boxes of a condition, with their faults beneath. */
export function OperandFields<Row>({ column, editing }: OperandFieldsProps<Row>) {
  const translate = useTranslate();
  const ctx = useColonnade();
  const id = useId();
  const { op, boxes } = editing.form;
  const isRange = op === 'between';
  const labels = isRange
    ? [translate('filterFrom'), translate('filterTo')]
    : [translate(isListOp(op) ? 'filterSearchValues' : 'filterValue')];
  // Part of a text is a fair filter. Part of a number or a date is another number or date.
  const onType = isPartOp(op) || isListOp(op) ? editing.apply : editing.type;
  const withBox = (at: number, box: OperandBox) => ({
    boxes: at === 0 ? ([box, boxes[1]] as const) : ([boxes[0], box] as const),
  });

  return (
    <>
      <div className="colonnade-filter-fields">
        {labels.map((label, at) => (
          <div key={at} className="colonnade-filter-field">
            <label htmlFor={`${id}-${at}`} className={isRange ? 'colonnade-muted' : 'colonnade-unseen'}>
              {label}
            </label>
            <TextInput
              id={`${id}-${at}`}
              column={column}
              placeholder={isRange ? undefined : label}
              aria-invalid={editing.faults?.[at] ? true : undefined}
              aria-describedby={editing.faults?.[at] && `${id}-fault-${at}`}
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
      {editing.faults?.map(
        (fault, at) =>
          fault && (
            <div key={at} id={`${id}-fault-${at}`} className="colonnade-filter-fault" role="alert">
              <bdi>{fault}</bdi>
            </div>
          ),
      )}
    </>
  );
}
