import type { Column } from '@colonnade/columns';
import { operandId } from '@colonnade/columns/internal';
import { NO_FORM, useColonnade } from '../../../ui';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import { Checklist } from './Checklist';
import { isListOp, OPS_BY_KIND } from './FilterForm';
import { RecordChecklist } from './RecordChecklist';
import type { FilterFormState } from './useFilterForm';
import type { Listed } from './useListedValues';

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

interface FieldProps<Row> {
  column: Column<Row>;
  editing: FilterFormState;
  lines: readonly Listed[];
}

/** The operators that suit a column. Those that take a list are left out while there is nothing to tick. */
export function OperatorSelect<Row>({ column, editing, lines }: FieldProps<Row>) {
  const translate = useTranslate();
  const { filter: offered, reference } = column.type;
  const { op } = editing.form;
  const ops = OPS_BY_KIND[offered].filter((each) => reference || lines.length > 0 || !isListOp(each) || each === op);
  const names = offered === 'options' ? OPTION_NAMES : NAMES;
  return (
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
  );
}

/** A column's values or a reference's records, to tick. */
export function ValueList<Row>({ column, editing, lines }: FieldProps<Row>) {
  const ctx = useColonnade();
  const { op, boxes } = editing.form;
  const idOf = (operand: unknown) => operandId(column.type, operand, ctx);
  const ticked = isListOp(op) ? editing.form.ticked : [];
  const tickedIds = new Set(ticked.map(idOf));

  function toggle({ value, operand }: Listed) {
    editing.apply({
      op: op === 'ne' || op === 'notIn' ? 'notIn' : 'in',
      ticked: tickedIds.has(value) ? ticked.filter((each) => idOf(each) !== value) : [...ticked, operand],
    });
  }

  const list = { search: boxes[0].text, onToggle: toggle };
  if (column.type.reference) return <RecordChecklist {...list} column={column} ticked={ticked} />;
  return lines.length > 0 && <Checklist {...list} lines={lines} ticked={tickedIds} />;
}
