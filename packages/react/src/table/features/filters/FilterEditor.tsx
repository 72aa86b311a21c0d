import { formatHeader, type Column } from '@colonnade/columns';
import { useState, type MouseEvent } from 'react';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { IconButton } from '../../../ui/theme/Icon';
import type { TableState } from '../../state/store';
import { Checklist } from './Checklist';
import { ConditionSelect } from './ConditionSelect';
import { describeFilter } from './describeFilter';
import { entryOf, isListOp } from './Draft';
import { LONG_LIST } from './ListSearch';
import { OperandFields } from './OperandFields';
import { operandId } from './operandId';
import { PresetButtons } from './PresetButtons';
import { useCounts } from './useCounts';
import { useFilterDraft } from './useFilterDraft';
import { useListedValues, type Listed } from './useListedValues';

/** Edits one condition on a column, in the way that its value type asks for, and lists any others. */
export function FilterEditor<Row>({ table, column }: { table: TableState<Row>; column: Column<Row> }) {
  const translate = useTranslate();
  const { ctx } = table;
  const kind = column.type.filter;
  const editing = useFilterDraft(table, column);
  const { op, entries } = editing.draft;
  const lines = useListedValues(column, editing.draft.ticked, useCounts(table, column), ctx);
  // Settled on opening: a search box that came later would push the list down.
  const [hasField] = useState(kind !== 'options' || lines.length > LONG_LIST);
  const takesValue = op !== 'empty' && op !== 'notEmpty';

  const idOf = (operand: unknown) => operandId(column.type, operand, ctx);
  const ticked = isListOp(op) ? editing.draft.ticked : [];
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
        <strong className="colonnade-filter-label">{formatHeader(column, ctx)}</strong>
        <button
          type="button"
          className="colonnade-button"
          data-look="quiet"
          aria-disabled={!editing.isSet || undefined}
          onClick={editing.clear}
        >
          {translate('clear')}
        </button>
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
      <ConditionSelect
        kind={kind}
        op={op}
        hasList={lines.length > 0}
        onChange={(next) => editing.apply({ op: next })}
      />
      {kind === 'days' && op === 'between' && (
        <PresetButtons
          range={entries.map(({ operand }) => operand)}
          onPick={([from, to]) => editing.apply({ entries: [entryOf(column, from, ctx), entryOf(column, to, ctx)] })}
        />
      )}
      {takesValue && hasField && <OperandFields column={column} editing={editing} />}
      {takesValue && lines.length > 0 && (
        <Checklist lines={lines} search={entries[0].text} ticked={tickedIds} onToggle={toggle} />
      )}
    </>
  );
}
