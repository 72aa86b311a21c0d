import { useState, type MouseEvent } from 'react';

/** What an open popup is given by the button that opened it. */
export interface Anchored {
  anchor: HTMLElement;
  onClose: () => void;
}

/** Ties a button to its popup: spread `trigger` on the button, and render the popup while `popup` is set. */
export function usePopup(kind: 'dialog' | 'menu') {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const popup: Anchored | null = anchor && { anchor, onClose: () => setAnchor(null) };
  const trigger = {
    'aria-haspopup': kind,
    'aria-expanded': anchor !== null,
    onClick: (event: MouseEvent<HTMLElement>) => setAnchor(anchor ? null : event.currentTarget),
  };
  return { popup, trigger };
}
