import { formatHeader, type Column } from '@colonnade/columns';
import { useRef, type RefObject } from 'react';
import type { Anchored } from '../../../ui/popups/placement';
import { SteadyPopover } from '../../../ui/popups/SteadyPopover';
import { useTranslate } from '../../../ui/provider/useTranslate';
import type { TableState } from '../../state/store';
import { FilterEditor } from './FilterEditor';

interface FilterPopoverProps<Row> extends Anchored {
  table: TableState<Row>;
  column: Column<Row>;
  /** Where focus goes on closing, in place of the anchor. */
  returnTo?: RefObject<HTMLElement | null> | undefined;
}

/** One column's filter editor, beside a chip or a header cell. */
export function FilterPopover<Row>({ table, column, ...popup }: FilterPopoverProps<Row>) {
  const translate = useTranslate();
  const popupRef = useRef<HTMLDivElement>(null);
  return (
    <SteadyPopover
      {...popup}
      popupRef={popupRef}
      label={translate('filterBy', { header: formatHeader(column, table.ctx) })}
    >
      <FilterEditor key={column.id} table={table} column={column} />
    </SteadyPopover>
  );
}
