import { useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { IconButton, useEvent, useLinkProps, useTranslate } from '../../../ui';
import type { Feature } from '../../grid/Feature';
import type { TableState } from '../../state/store';

/** The props that say what opening a row does. */
export interface DetailOptions<Row> {
  /**
   * Makes each row a link. A row with no address stays plain.
   *
   * The first cell gets a real link, and a click anywhere on the row follows it, unless cells can be edited. An address
   * that would run code (`javascript:`, `data:`) is left out.
   */
  rowHref?: (row: Row) => string | null | undefined;
  /**
   * Called for a click on a row, but not on a control in it, and for Enter. Prevent the default to keep the row shut.
   *
   * If it opens a dialog, call `focusRow` when that closes.
   */
  onRowClick?: (row: Row, event: MouseEvent | KeyboardEvent) => void;
  /**
   * Gives each row a panel that opens below it.
   *
   * A panel that is scrolled far away is unmounted, and comes back open.
   */
  rowDetail?: (row: Row) => ReactNode;
}

/** Rows that open: as a link, or into a panel below them. A new row has neither until it is saved. */
export function useDetails<Row>({ options, shownColumns }: TableState<Row, DetailOptions<Row>>): Feature<Row> {
  const { rowHref, rowDetail, onRowClick } = options;
  const translate = useTranslate();
  const [expanded, setExpanded] = useState<ReadonlySet<string>>(new Set());
  const toggle = useEvent((key: string) => {
    const next = new Set(expanded);
    if (!next.delete(key)) next.add(key);
    setExpanded(next);
  });
  if (!rowHref && !rowDetail && !onRowClick) return {};

  return {
    control: rowDetail && { name: 'expand', header: translate('details') },
    hasDetail: (key) => !!rowDetail && expanded.has(key),
    decorateRow({ key, row, offset }) {
      if (offset === undefined) return undefined;
      const href = rowHref?.(row);
      const detail = expanded.has(key) ? rowDetail : undefined;
      return {
        inputs: [href, detail, !!onRowClick],
        attributes: { 'data-opens': href || rowDetail || onRowClick ? '' : undefined },
        detail,
        control: (name) => (
          <IconButton
            icon={detail ? 'down' : 'next'}
            label={translate('detailsOf', { name })}
            tabIndex={-1}
            aria-expanded={!!detail}
            onClick={() => toggle(key)}
          />
        ),
        cell: href
          ? (column, content) => ({
              // A link cannot hold another.
              content:
                column === shownColumns.find(({ type }) => !type.href) ? (
                  <RowLink href={href}>{content}</RowLink>
                ) : (
                  content
                ),
            })
          : undefined,
      };
    },
    onRowClick: ({ row, offset }, event) => offset !== undefined && onRowClick?.(row, event),
    onOpenRow({ key, offset }, event, cell) {
      const link = cell.parentElement!.querySelector<HTMLAnchorElement>(':scope > * > .colonnade-row-link[href]');
      // As a click on the link with the same keys or button would.
      if (link && (event.ctrlKey || event.metaKey || event.type === 'auxclick'))
        window.open(link.href, '_blank', 'noopener');
      else if (link) link.click();
      else if (rowDetail && offset !== undefined && event.type !== 'auxclick') toggle(key);
    },
  };
}

/** The link in a row's first cell, for which the whole row stands. */
function RowLink({ href, children }: { href: string; children: ReactNode }) {
  return (
    <a className="colonnade-row-link" tabIndex={-1} {...useLinkProps()(href)}>
      {children}
    </a>
  );
}
