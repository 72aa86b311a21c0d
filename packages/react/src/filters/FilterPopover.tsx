import { formatHeader, type Column } from '@colonnade/columns';
import { useRef, type RefObject } from 'react';
import type { PartProps } from '../data-table/useDataTable';
import { useSay } from '../messages/useSay';
import type { Anchored } from '../popups/placement';
import { FilterEditor } from './FilterEditor';
import { SteadyPopover } from './SteadyPopover';

interface FilterPopoverProps<Row> extends PartProps<Row>, Anchored {
  column: Column<Row>;
  /** Where focus goes on closing, in place of the anchor. */
  returnTo?: RefObject<HTMLElement | null> | undefined;
}

/** One column's filter editor, beside a chip or a header cell. */
export function FilterPopover<Row>({ table, column, ...popup }: FilterPopoverProps<Row>) {
  const say = useSay();
  const popupRef = useRef<HTMLDivElement>(null);
  return (
    <SteadyPopover {...popup} popupRef={popupRef} label={say('filterBy', { header: formatHeader(column, table.ctx) })}>
      <FilterEditor key={column.id} table={table} column={column} />
    </SteadyPopover>
  );
}
