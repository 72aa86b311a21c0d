import type { Column } from '@colonnade/columns';
import type { Filter } from '@colonnade/query';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent } from 'react';
import { Icon, isComposing, takeKey } from '../../../ui';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import { useTableState } from '../../state/store';
import { LONG_LIST, OperatorSelect, ValueList } from './ConditionFields';
import { describeFilter } from './describeFilter';
import { isListOp, takesValue } from './FilterForm';
import { OperandFields } from './OperandFields';
import { useFilterForm } from './useFilterForm';
import { useListedValues } from './useListedValues';
import type { DraftRow, WhereDraft } from './useWhereDraft';

interface WhereFieldsProps extends Pick<WhereDraft, 'forms'> {
  column: Column<unknown>;
  row: DraftRow;
  onChange: (filter: Filter | undefined) => void;
}

/** The operator and the value of one row of the `where` editor. A list of values unfolds from a button. */
export function WhereFields({ column, row, forms, onChange }: WhereFieldsProps) {
  const translate = useTranslate();
  const { ask, ctx } = useTableState();
  const [isOpen, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const editing = useFilterForm(
    column,
    row.filter ? [row.filter] : [],
    ([filter]) => onChange(filter),
    forms.get(row.key),
  );
  const { form } = editing;
  useEffect(() => void forms.set(row.key, form), [forms, row.key, form]);

  // Under "or" and "not" a tick can add rows or take them away, so every value is listed, and none is counted.
  const counted = useListedValues({ ask, ctx, criteria: {} }, column, form.ticked);
  const lines = useMemo(() => counted.map((line) => ({ ...line, count: undefined })), [counted]);

  // A filter that the fields cannot show truly is kept as it came.
  const [unshown] = editing.others;
  if (unshown)
    return <span className="colonnade-where-value colonnade-popup-note">{describeFilter(column, unshown, ctx)}</span>;

  const hasList = isListOp(form.op);
  const summary =
    form.ticked.length > 0
      ? describeFilter(column, { id: column.id, op: 'in', value: form.ticked }, ctx)
      : translate('choose');

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Escape' || !hasList || !isOpen || isComposing(event)) return;
    takeKey(event);
    opener.current?.focus();
    setOpen(false);
  }

  return (
    <>
      <OperatorSelect {...{ column, editing, lines }} />
      <div className="colonnade-where-value" role="presentation" onKeyDown={onKeyDown}>
        {hasList && (
          <button
            ref={opener}
            type="button"
            className="colonnade-button"
            aria-label={translate('whereValues', { summary })}
            aria-expanded={isOpen}
            title={summary}
            onClick={() => setOpen(!isOpen)}
          >
            <span className="colonnade-filter-label">{summary}</span>
            <Icon name="down" />
          </button>
        )}
        {(hasList
          ? isOpen && (!!column.type.reference || lines.length > LONG_LIST || !!form.boxes[0].text)
          : takesValue(form.op)) && <OperandFields column={column} editing={editing} isCompact />}
        {hasList && isOpen && <ValueList {...{ column, editing, lines }} />}
      </div>
    </>
  );
}
