import type { Column } from '@colonnade/columns';
import { distinctHeader } from '@colonnade/columns/internal';
import { useMemo, useRef, type KeyboardEvent, type ReactNode, type RefObject } from 'react';
import { isComposing, popupHome, useBrowserLayoutEffect, type Anchored } from '../../../ui';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import { AnchoredPopover, steadyPosition } from '../../../ui/popups/AnchoredPopover';
import { useTableState } from '../../state/store';
import { FilterEditor } from './FilterEditor';

interface FilterPopoverProps<Row> extends Anchored {
  column: Column<Row> | undefined;
  /** Where focus goes on closing, in place of the anchor. */
  returnTo?: RefObject<HTMLElement | null> | undefined;
  /** Shown while there is no column: a way to choose one. */
  children?: ReactNode;
}

/** The controls that the up and down arrows walk: a search box, then its list. */
const STOPS = 'input:not([aria-hidden]), button.colonnade-option';

const firstControl = (popup: HTMLElement | null) =>
  popup?.querySelector<HTMLElement>(STOPS) ?? popup?.querySelector('select');

export function onFilterKeyDown(event: KeyboardEvent<HTMLElement>): void {
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>(STOPS)];
  const at = stops.findIndex((stop) => stop === event.target);
  // The table may be inside a form.
  if (event.key === 'Enter' && stops[at]?.matches('input')) event.preventDefault();
  const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
  if (!step || at < 0 || isComposing(event)) return;
  event.preventDefault();
  stops[at + step]?.focus();
}

/** An editor's own changes add and remove chips, which must not move it. */
export const useSteadyPosition = (anchor: HTMLElement) =>
  useMemo(
    () =>
      steadyPosition(anchor, anchor.closest('.colonnade-data-table') ?? popupHome(anchor) ?? anchor.ownerDocument.body),
    [anchor],
  );

/** One column's filter editor, beside a chip, a header cell or the button that adds a filter. */
export function FilterPopover<Row>({ column, anchor, onClose, returnTo, children }: FilterPopoverProps<Row>) {
  const table = useTableState<Row>();
  const translate = useTranslate();
  const popup = useRef<HTMLDivElement>(null);
  const position = useSteadyPosition(anchor);
  // The button that chose the column has gone, and the focus with it.
  useBrowserLayoutEffect(() => firstControl(popup.current)?.focus(), [column?.id]);
  return (
    <AnchoredPopover
      popupRef={popup}
      className="colonnade-filter"
      label={
        column
          ? translate('filterBy', { header: distinctHeader(column, table.columns, table.ctx) })
          : translate('filterChooseColumn')
      }
      anchor={anchor}
      onClose={onClose}
      position={position}
      // On a touch screen, a focused field would raise the keyboard over the choices.
      initialFocus={(by) => (by !== 'touch' && firstControl(popup.current)) || popup.current}
      finalFocus={() => returnTo?.current ?? anchor}
      onKeyDown={onFilterKeyDown}
    >
      {column ? <FilterEditor key={column.id} table={table} column={column} /> : children}
    </AnchoredPopover>
  );
}
