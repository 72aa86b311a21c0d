import type { Column } from '@colonnade/columns';
import { useId } from 'react';
import { useColonnade } from '../../../ui/provider/settings';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { CalendarButton } from '../../../values/inputs/CalendarButton';
import { entryOf, isListOp, isPartOp, type Entry } from './Draft';
import { readOperand } from './readOperand';
import { stepFocus } from './stepFocus';
import type { FilterDraft } from './useFilterDraft';

interface OperandFieldsProps<Row> {
  column: Column<Row>;
  editing: FilterDraft;
}

/** The one or two text boxes of a condition, with their faults beneath. */
export function OperandFields<Row>({ column, editing }: OperandFieldsProps<Row>) {
  const translate = useTranslate();
  const ctx = useColonnade();
  const id = useId();
  const { op, entries } = editing.draft;
  const isDays = column.type.filter === 'days';
  const isRange = op === 'between';
  const labels = isRange
    ? [translate('filterFrom'), translate('filterTo')]
    : [translate(isListOp(op) ? 'filterSearchValues' : 'filterValue')];
  // Part of a text is a fair filter. Part of a number or a date is another number or date.
  const onType = isPartOp(op) || isListOp(op) ? editing.apply : editing.type;
  const withEntry = (at: number, entry: Entry) => ({
    entries: at === 0 ? ([entry, entries[1]] as const) : ([entries[0], entry] as const),
  });
  const dayIn = (text: string) => {
    const read = readOperand(column, text, ctx);
    return read.ok && typeof read.value === 'string' ? read.value.slice(0, 10) : '';
  };

  return (
    <>
      <div className="colonnade-filter-fields">
        {labels.map((label, at) => (
          <div key={at} className="colonnade-filter-field">
            <label htmlFor={`${id}-${at}`} className={isRange ? 'colonnade-muted' : 'colonnade-unseen'}>
              {label}
            </label>
            <input
              id={`${id}-${at}`}
              className="colonnade-input"
              placeholder={isRange ? undefined : label}
              autoComplete="off"
              spellCheck={false}
              aria-invalid={editing.faults?.[at] ? true : undefined}
              aria-describedby={editing.faults?.[at] && `${id}-fault-${at}`}
              data-step
              value={entries[at]?.text}
              onChange={(event) => onType(withEntry(at, { text: event.target.value }))}
              onBlur={editing.settle}
              onKeyDown={(event) => {
                stepFocus(event);
                if (event.nativeEvent.isComposing) return;
                // The table may be inside a form.
                if (event.key === 'Enter') event.preventDefault();
                if (event.key === 'Enter' || event.key === 'Escape') editing.settle();
              }}
            />
            {isDays && (
              <CalendarButton
                label={translate('filterCalendar', { field: label })}
                day={dayIn(entries[at]?.text ?? '')}
                onPick={(day) => editing.apply(withEntry(at, entryOf(column, day, ctx)))}
              />
            )}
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
