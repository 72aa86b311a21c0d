import { useEffect, useState, type RefObject } from 'react';
import { windowOf } from '../../ui';
import { Floating } from '../../ui/popups/Floating';

const HOVER_MS = 300;
// Long enough to move the pointer onto the tooltip.
const LEAVE_MS = 150;

/** A column's description, shown while its header is hovered or has the keyboard's focus, until Escape. */
export function HeaderHint({ cell, text }: { cell: RefObject<HTMLElement | null>; text: string }) {
  const [anchor, setAnchor] = useState<HTMLElement>();
  const [tip, setTip] = useState<HTMLElement | null>(null);

  // This code is fetched on demand, so the pointer or the focus may have come first.
  useEffect(() => {
    const header = cell.current!;
    const timer = setTimeout(() => header.matches(':hover, :focus-visible') && setAnchor(header));
    return () => clearTimeout(timer);
  }, [cell]);

  useEffect(() => {
    const header = cell.current!;
    const listening = new AbortController();
    const options = { signal: listening.signal };
    let timer: ReturnType<typeof setTimeout> | undefined;
    const after = (ms: number, next?: HTMLElement) => () => {
      clearTimeout(timer);
      timer = setTimeout(() => setAnchor(next), ms);
    };
    const [show, hide] = [after(0, header), after(0)];
    const onFocus = () => header.matches(':focus-visible') && show();
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      event.stopImmediatePropagation();
      hide();
    }

    for (const element of tip ? [header, tip] : [header]) {
      element.addEventListener('pointerenter', after(HOVER_MS, header), options);
      element.addEventListener('pointerleave', after(LEAVE_MS), options);
    }
    header.addEventListener('focus', onFocus, options);
    header.addEventListener('blur', hide, options);
    header.addEventListener('pointerdown', hide, options);
    // Wherever the focus is, since it may be open by hover.
    if (tip) windowOf(header).addEventListener('keydown', onKeyDown, { ...options, capture: true });
    return () => {
      clearTimeout(timer);
      listening.abort();
    };
  }, [cell, tip]);

  return (
    anchor && (
      <Floating anchor={anchor} className="colonnade-cell-note colonnade-hint">
        <div ref={setTip} role="tooltip" className="colonnade-tooltip">
          {text}
        </div>
      </Floating>
    )
  );
}
