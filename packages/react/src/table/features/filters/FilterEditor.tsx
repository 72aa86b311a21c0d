import type { Column } from '@colonnade/columns';
import { distinctHeader } from '@colonnade/columns/internal';
import { operandId } from '@colonnade/columns/internal';
import { useState, type MouseEvent } from 'react';
import { Button, IconButton, NO_FORM } from '../../../ui';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import type { TableState } from '../../state/store';
import { Checklist } from './Checklist';
import { describeFilter } from './describeFilter';
import { isListOp, OPS_BY_KIND } from './FilterForm';
import { OperandFields } from './OperandFields';
import { RecordChecklist } from './RecordChecklist';
import { useFilterForm } from './useFilterForm';
import { useListedValues, type Listed } from './useListedValues';

/** A list of more items than this gets a search box. */
export const LONG_LIST = 8;

const NAMES = {
  contains: 'filterContains',
  startsWith: 'filterStartsWith',
  eq: 'filterIs',
  ne: 'filterIsNot',
  in: 'filterIsAnyOf',
  notIn: 'filterIsNoneOf',
  between: 'filterIsBetween',
  empty: 'filterIsBlank',
  notEmpty: 'filterIsNotBlank',
} as const;

const OPTION_NAMES = { ...NAMES, in: NAMES.eq, notIn: NAMES.ne };

/** Edits one condition on a column, in the way that its value type asks for, and lists any others. */
export function FilterEditor<Row>({ table, column }: { table: TableState<Row>; column: Column<Row> }) {
  const translate = useTranslate();
  const { ctx } = table;
  const { filter: offered, reference } = column.type;
  const editing = useFilterForm(table, column);
  const { op, boxes } = editing.form;
  const lines = useListedValues(table, column, editing.form.ticked);
  // Settled on opening: a search box that came later would push the list down.
  const [hasField] = useState(offered !== 'options' || !!reference || lines.length > LONG_LIST);
  const takesValue = op !== 'empty' && op !== 'notEmpty';
  const ops = OPS_BY_KIND[offered].filter((each) => reference || lines.length > 0 || !isListOp(each) || each === op);
  const names = offered === 'options' ? OPTION_NAMES : NAMES;

  const idOf = (operand: unknown) => operandId(column.type, operand, ctx);
  const ticked = isListOp(op) ? editing.form.ticked : [];
  const tickedIds = new Set(ticked.map(idOf));

  function toggle({ value, operand }: Listed) {
    editing.apply({
      op: op === 'ne' || op === 'notIn' ? 'notIn' : 'in',
      ticked: tickedIds.has(value) ? ticked.filter((each) => idOf(each) !== value) : [...ticked, operand],
    });
  }

  const leaveButton = (event: MouseEvent<HTMLElement>) =>
    event.currentTarget.closest('.colonnade-filter')?.querySelector('select')?.focus();

  return (
    <>
      <div className="colonnade-filter-line">
        <strong className="colonnade-filter-label">{distinctHeader(column, table.columns, ctx)}</strong>
        <Button look="quiet" aria-disabled={!editing.isSet || undefined} onClick={editing.clear}>
          {translate('clear')}
        </Button>
      </div>
      {editing.others.map((filter, at) => {
        const summary = describeFilter(column, filter, ctx);
        return (
          <div key={at} className="colonnade-filter-line" data-condition>
            <span>{summary}</span>
            <IconButton
              icon="close"
              label={translate('filterRemoveCondition', { summary })}
              onClick={(event) => {
                leaveButton(event);
                editing.remove(filter);
              }}
            />
          </div>
        );
      })}
      <select
        {...NO_FORM}
        className="colonnade-input"
        aria-label={translate('filterCondition')}
        value={op}
        onChange={(event) => editing.apply({ op: ops[event.target.selectedIndex] ?? op })}
      >
        {ops.map((each) => (
          <option key={each} value={each}>
            {translate(names[each])}
          </option>
        ))}
      </select>
      {takesValue && hasField && <OperandFields column={column} editing={editing} />}
      {takesValue && reference && <RecordChecklist {...{ column, ticked }} search={boxes[0].text} onToggle={toggle} />}
      {takesValue && !reference && lines.length > 0 && (
        <Checklist lines={lines} search={boxes[0].text} ticked={tickedIds} onToggle={toggle} />
      )}
    </>
  );
}
