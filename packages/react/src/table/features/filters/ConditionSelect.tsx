import type { ValueType } from '@colonnade/columns';
import type { Op } from '@colonnade/query';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { isListOp, OPS_BY_KIND } from './Draft';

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

interface ConditionSelectProps {
  kind: ValueType['filter'];
  op: Op;
  /** Whether there are values to tick. */
  hasList: boolean;
  onChange: (op: Op) => void;
}

/** Chooses among the operators that suit a kind of filter. */
export function ConditionSelect({ kind, op, hasList, onChange }: ConditionSelectProps) {
  const translate = useTranslate();
  const ops = OPS_BY_KIND[kind].filter((each) => hasList || !isListOp(each) || each === op);
  const names = kind === 'options' ? OPTION_NAMES : NAMES;
  return (
    <select
      className="colonnade-input"
      aria-label={translate('filterCondition')}
      value={op}
      onChange={(event) => onChange(ops[event.target.selectedIndex] ?? op)}
    >
      {ops.map((each) => (
        <option key={each} value={each}>
          {translate(names[each])}
        </option>
      ))}
    </select>
  );
}
