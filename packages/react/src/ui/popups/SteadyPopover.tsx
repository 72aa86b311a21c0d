import { DirectionProvider } from '@base-ui/react/direction-provider';
import { Popover } from '@base-ui/react/popover';
import { useMemo, type ReactNode, type RefObject } from 'react';
import { directionOf } from '../hooks/dom';
import { isOnAnchor, popupHome, POSITIONER, type Anchored } from './placement';

interface SteadyPopoverProps extends Anchored {
  label: string;
  popupRef: RefObject<HTMLDivElement | null>;
  /** Where focus goes on closing, in place of the anchor. */
  returnTo?: RefObject<HTMLElement | null> | undefined;
  children: ReactNode;
}

/** With fewer pixels than this below its anchor, the popup opens above. */
const ROOM_BELOW = 240;

/** Where the anchor is now. The spot scrolls with the table, but stays put when chips push the anchor about. */
function spotOf(anchor: HTMLElement) {
  const frame = anchor.closest('.colonnade-data-table') ?? popupHome(anchor) ?? document.body;
  const edge = directionOf(anchor) === 'rtl' ? 'right' : 'left';
  const box = anchor.getBoundingClientRect();
  const start = frame.getBoundingClientRect();
  const below = window.innerHeight - box.bottom;
  return {
    side: below < ROOM_BELOW && box.top > below ? ('top' as const) : ('bottom' as const),
    contextElement: frame,
    getBoundingClientRect() {
      const now = frame.getBoundingClientRect();
      return new DOMRect(box.x + now[edge] - start[edge], box.y + now.y - start.y, box.width, box.height);
    },
  };
}

/** The control in a filter's popup at which a person starts. */
export const firstControl = (popup: HTMLElement | null) =>
  popup?.querySelector<HTMLElement>('input, [data-step]') ?? popup?.querySelector('select');

/** A popover that stays where it opened, whatever its own changes do to the toolbar. */
export function SteadyPopover({ anchor, onClose, label, popupRef, returnTo, children }: SteadyPopoverProps) {
  const spot = useMemo(() => spotOf(anchor), [anchor]);
  return (
    <DirectionProvider direction={directionOf(anchor)}>
      <Popover.Root open onOpenChange={(open, { event }) => !open && !isOnAnchor(event, anchor) && onClose()}>
        <Popover.Portal container={popupHome(anchor)}>
          <Popover.Positioner
            {...POSITIONER}
            anchor={spot}
            side={spot.side}
            collisionAvoidance={{ side: 'none', align: 'shift', fallbackAxisSide: 'none' }}
          >
            <Popover.Popup
              ref={popupRef}
              className="colonnade-popup colonnade-filter"
              aria-label={label}
              // On a touch screen, a focused field would raise the keyboard over the choices.
              initialFocus={(by) => (by !== 'touch' && firstControl(popupRef.current)) || popupRef.current}
              finalFocus={() => returnTo?.current ?? anchor}
            >
              {children}
            </Popover.Popup>
          </Popover.Positioner>
        </Popover.Portal>
      </Popover.Root>
    </DirectionProvider>
  );
}
