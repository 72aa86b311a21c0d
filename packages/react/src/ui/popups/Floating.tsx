import { DirectionProvider } from '@base-ui/react/direction-provider';
import { Popover } from '@base-ui/react/popover';
import type { FocusEvent, ReactNode } from 'react';
import { directionOf } from '../hooks/dom';
import { isOnAnchor, isPastEnd, popupHome, POSITIONER } from './placement';

interface PlacedProps {
  anchor: HTMLElement;
  /** Without it nothing closes the popup, and Escape passes on to what is around it. */
  onClose?: () => void;
  position?: Popover.Positioner.Props | undefined;
  children: ReactNode;
}

/** Places an open popup beside an element of our own. That is not Base UI's, so Base UI loads only on first use. */
export function Placed({ anchor, onClose, position, children }: PlacedProps) {
  function onOpenChange(open: boolean, details: Popover.Root.ChangeEventDetails) {
    if (!onClose) {
      details.cancel();
      details.allowPropagation();
    } else if (!open && !isOnAnchor(details.event, anchor)) onClose();
  }
  function onFocus(event: FocusEvent) {
    if (!onClose || !isPastEnd(event)) return;
    anchor.focus();
    onClose();
  }
  return (
    <DirectionProvider direction={directionOf(anchor)}>
      <Popover.Root open onOpenChange={onOpenChange}>
        <Popover.Portal container={popupHome(anchor)}>
          <Popover.Positioner {...POSITIONER} anchor={anchor} onFocus={onFocus} {...position}>
            {children}
          </Popover.Positioner>
        </Popover.Portal>
      </Popover.Root>
    </DirectionProvider>
  );
}

interface FloatingProps extends Pick<PlacedProps, 'anchor' | 'children'> {
  className: string;
  /** Says again what a screen reader is told in another way. */
  isDecoration?: boolean;
}

/** A box that never takes the focus, and stays for as long as it is rendered. */
export function Floating({ anchor, className, isDecoration, children }: FloatingProps) {
  return (
    <Placed anchor={anchor} position={{ className: 'colonnade-positioner colonnade-floating' }}>
      <div className={className} aria-hidden={isDecoration}>
        {children}
      </div>
    </Placed>
  );
}
