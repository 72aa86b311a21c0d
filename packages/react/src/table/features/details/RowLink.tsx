import type { MouseEvent, ReactNode } from 'react';
import { useLinkProps } from '../../../ui/provider/useLinkProps';

/** The link in a row's first cell, for which the whole row stands. */
export function RowLink({ href, children }: { href: string; children: ReactNode }) {
  return (
    <a className="colonnade-row-link" tabIndex={-1} {...useLinkProps()(href)}>
      {children}
    </a>
  );
}

export const linkOf = (row: Element) => row.querySelector<HTMLAnchorElement>(':scope > * > .colonnade-row-link[href]');

/** Follows a row's link as a click with the same keys or button would. */
export function followLink(link: HTMLAnchorElement, event: Partial<Pick<MouseEvent, 'button'>> & ModifierKeys): void {
  if (event.ctrlKey || event.metaKey || event.button === 1) window.open(link.href, '_blank', 'noopener');
  else link.click();
}

type ModifierKeys = Pick<MouseEvent, 'ctrlKey' | 'metaKey'>;
