import { parseCell, type Column } from '@colonnade/columns';
import { formatOperand, numberOf } from '@colonnade/columns/internal';
import type { Grouping } from '@colonnade/query';
import { canGroup } from '@colonnade/query/internal';
import { useId, useState } from 'react';
import { Button, Input, isComposing, useColonnade, type Anchored } from '../../../ui';
import { AnchoredPopover } from '../../../ui/popups/AnchoredPopover';
import { useGroupingText } from './useGroupingText';

interface BucketPopoverProps extends Anchored {
  column: Column<unknown>;
  grouping: Grouping;
  onChange: (grouping: Grouping) => void;
}

/** Asks for the width of a number's buckets, typed as one of its values is. */
export function BucketPopover({ column, grouping: { id, by }, onChange, ...popup }: BucketPopoverProps) {
  const ctx = useColonnade();
  const text = useGroupingText();
  const [typed, setTyped] = useState(by === undefined ? '' : formatOperand(column, by, ctx));
  const [fault, setFault] = useState<string>();
  const faultId = useId();

  function apply(): void {
    const read = parseCell(column, typed, ctx);
    if (!read.ok) return setFault(read.message);
    const width = read.value === null ? undefined : Number(numberOf(column.type, read.value));
    if (!canGroup(column, width)) return setFault(text('bucketTooNarrow'));
    popup.onClose();
    onChange({ id, ...(width && { by: width }) });
  }

  return (
    <AnchoredPopover {...popup} label={text('bucketWidth')} className="colonnade-filter">
      <Input
        label={text('bucketWidth')}
        placeholder={text('bucketWidth')}
        value={typed}
        aria-invalid={!!fault}
        aria-describedby={fault && faultId}
        onText={(next) => {
          setTyped(next);
          setFault(undefined);
        }}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || isComposing(event)) return;
          // Or it would submit a form around the table.
          event.preventDefault();
          apply();
        }}
      />
      {fault && (
        <span id={faultId} className="colonnade-problem" role="alert">
          {fault}
        </span>
      )}
      <Button look="primary" onClick={apply}>
        {text('bucketApply')}
      </Button>
    </AnchoredPopover>
  );
}
