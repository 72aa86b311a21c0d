import { formatHeader, type Column } from '@colonnade/columns';
import { ruleMessage } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { useEffect } from 'react';
import { useColonnade, useEvent } from '../../../ui';
import { Floating } from '../../../ui/popups/Floating';

const SHOWN_MS = 3000;

export const refusalText = <Row,>(column: Column<Row>, ctx: ResolvedContext) =>
  ruleMessage('notEditable', ctx, { header: formatHeader(column, ctx) });

/** Says beside a cell that it cannot be edited, for a moment or until the focus leaves it. */
export function RefusalNote<Row>({
  cell,
  column,
  onDone,
}: {
  cell: HTMLElement;
  column: Column<Row>;
  onDone: () => void;
}) {
  const ctx = useColonnade();
  const done = useEvent(onDone);
  useEffect(() => {
    const timer = setTimeout(done, SHOWN_MS);
    cell.addEventListener('blur', done);
    return () => {
      clearTimeout(timer);
      cell.removeEventListener('blur', done);
    };
  }, [cell, done]);
  return (
    <Floating anchor={cell} className="colonnade-cell-note colonnade-hint" isDecoration>
      {refusalText(column, ctx)}
    </Floating>
  );
}
