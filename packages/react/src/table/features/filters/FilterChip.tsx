import type { Column } from '@colonnade/columns';
import { distinctHeader } from '@colonnade/columns/internal';
import type { Filter } from '@colonnade/query';
import { useMemo, useRef, type RefObject } from 'react';
import { Icon, IconButton, onDemand, useBrowserLayoutEffect, useEvent, useTranslate } from '../../../ui';
import { useLabels } from '../../../values/cells/useLabels';
import type { TableState } from '../../state/store';
import { describeFilter, keysOf } from './describeFilter';

export const FilterPopover = onDemand(() => import('./FilterPopover'), 'FilterPopover');

const VALUES_ON_A_CHIP = 3;

interface FilterChipProps<Row> {
  table: Pick<TableState<Row>, 'columns' | 'ctx' | 'updateQuery'>;
  filters: readonly Filter[] | undefined;
  column: Column<Row>;
  /** Whether the chip stays when its column has no filter. */
  standing: boolean;
  /** Set while the editor is open. */
  anchor: HTMLElement | undefined;
  onOpen: (anchor: HTMLElement) => void;
  onClose: () => void;
  /** Where focus goes when the chip does. */
  fallbackFocus: RefObject<HTMLElement | null>;
}

/** A ref for a chip's button. The chip hands the focus on if it goes unasked: on Back, or when its owner answers late. */
export function useChipButton(fallbackFocus: RefObject<HTMLElement | null>) {
  const opener = useRef<HTMLButtonElement>(null);
  const handOverFocus = useEvent(() => {
    if (opener.current?.parentElement?.matches(':focus-within')) fallbackFocus.current?.focus();
  });
  useBrowserLayoutEffect(() => handOverFocus, [handOverFocus]);
  return opener;
}

/** Says what one column's filters keep, opens their editor, and removes them. */
export function FilterChip<Row>(props: FilterChipProps<Row>) {
  const { table, filters, column, standing, anchor, onOpen, onClose, fallbackFocus } = props;
  const translate = useTranslate();
  const { ctx } = table;
  const opener = useChipButton(fallbackFocus);
  const header = distinctHeader(column, table.columns, ctx);
  const own = useMemo(() => filters?.filter(({ id }) => id === column.id) ?? [], [filters, column]);
  const keys = own.flatMap(keysOf);
  const labels = useLabels(column.type.reference, keys, ctx);
  const summary = useMemo(() => {
    if (own.length === 0) return undefined;
    const describe = (most?: number) =>
      new Intl.ListFormat(ctx.locale).format(own.map((filter) => describeFilter(column, filter, ctx, most)));
    return { brief: describe(VALUES_ON_A_CHIP), full: describe(), labels };
  }, [own, column, ctx, labels]);

  function remove() {
    (standing ? opener : fallbackFocus).current?.focus();
    onClose();
    table.updateQuery({ column: { id: column.id, filters: [] } });
  }

  // The message decides the order and the punctuation; the summary's place in it gets its own colour.
  const [before, after] = summary ? translate('filterChip', { header, summary: '\0' }).split('\0') : [header];
  return (
    <span className="colonnade-chip" data-active={summary && ''}>
      <button
        ref={opener}
        type="button"
        className="colonnade-button"
        aria-label={
          summary ? translate('filterByActive', { header, summary: summary.brief }) : translate('filterBy', { header })
        }
        aria-haspopup="dialog"
        aria-expanded={!!anchor}
        title={summary?.full}
        onPointerEnter={FilterPopover.preload}
        onFocus={FilterPopover.preload}
        onClick={(event) => (anchor ? onClose() : onOpen(event.currentTarget))}
      >
        <span className="colonnade-chip-text">
          {before}
          {summary && <bdi className="colonnade-chip-value">{summary.brief}</bdi>}
          {after}
        </span>
        {!summary && <Icon name="down" />}
      </button>
      {summary && <IconButton icon="close" label={translate('removeFilter', { header })} onClick={remove} />}
      {anchor && (
        <FilterPopover
          column={column}
          anchor={anchor}
          onClose={onClose}
          returnTo={standing || summary ? undefined : fallbackFocus}
        />
      )}
    </span>
  );
}
