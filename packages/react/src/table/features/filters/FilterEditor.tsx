import type { Column } from '@colonnade/columns';
import { distinctHeader } from '@colonnade/columns/internal';
import { useState, type MouseEvent } from 'react';
import { Button, IconButton } from '../../../ui';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import type { TableState } from '../../state/store';
import { LONG_LIST, OperatorSelect, ValueList } from './ConditionFields';
import { describeFilter } from './describeFilter';
import { takesValue } from './FilterForm';
import { hasHistogram, Histogram } from './Histogram';
import { OperandFields } from './OperandFields';
import { useFilterForm } from './useFilterForm';
import { useListedValues } from './useListedValues';

/** Edits one condition on a column, in the way that its value type asks for, and lists any others. */
export function FilterEditor<Row>({ table, column }: { table: TableState<Row>; column: Column<Row> }) {
  const translate = useTranslate();
  const { ctx } = table;
  const { filter: offered, reference } = column.type;
  const own = table.query.filters?.filter(({ id }) => id === column.id) ?? [];
  const editing = useFilterForm(column, own, (filters) => table.updateQuery({ column: { id: column.id, filters } }));
  const { op } = editing.form;
  const lines = useListedValues(table, column, editing.form.ticked);
  // Settled on opening: a search box that came later would push the list down.
  const [hasField] = useState(offered !== 'options' || !!reference || lines.length > LONG_LIST);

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
      <OperatorSelect {...{ column, editing, lines }} />
      {takesValue(op) && hasField && <OperandFields column={column} editing={editing} />}
      {takesValue(op) && <ValueList {...{ column, editing, lines }} />}
      {op === 'between' && hasHistogram(table, column) && <Histogram {...{ table, column, editing }} />}
    </>
  );
}
