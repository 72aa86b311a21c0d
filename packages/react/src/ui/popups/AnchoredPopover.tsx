import { DirectionProvider } from '@base-ui/react/direction-provider';
import { Popover } from '@base-ui/react/popover';
import type { ReactNode } from 'react';
import { directionOf } from '../hooks/dom';
import { isOnAnchor, popupHome, POSITIONER, type Anchored } from './placement';

interface AnchoredPopoverProps extends Anchored {
  label: string;
  children: ReactNode;
}

/** An open popover beside a button of our own. The button is not Base UI's, so Base UI loads only on first use. */
export function AnchoredPopover({ anchor, onClose, label, children }: AnchoredPopoverProps) {
  return (
    <DirectionProvider direction={directionOf(anchor)}>
      <Popover.Root open onOpenChange={(open, { event }) => !open && !isOnAnchor(event, anchor) && onClose()}>
        <Popover.Portal container={popupHome(anchor)}>
          <Popover.Positioner {...POSITIONER} anchor={anchor}>
            <Popover.Popup className="colonnade-popup" aria-label={label} finalFocus={() => anchor}>
              {children}
            </Popover.Popup>
          </Popover.Positioner>
        </Popover.Portal>
      </Popover.Root>
    </DirectionProvider>
  );
}
