import { Popover } from '@base-ui/react/popover';
import type { ComponentProps, Ref } from 'react';
import { directionOf, windowOf } from '../hooks/dom';
import { classNames } from '../theme/classNames';
import { Placed } from './Floating';
import type { Anchored } from './usePopup';

interface AnchoredPopoverProps extends Anchored, Omit<ComponentProps<typeof Popover.Popup>, 'className' | 'ref'> {
  /** React 18 gives a function no `ref`. */
  popupRef?: Ref<HTMLDivElement>;
  label: string;
  className?: string;
  position?: Popover.Positioner.Props;
}

/** With fewer pixels than this below its anchor, a steady popover opens above. */
const ROOM_BELOW = 240;

/** Where the anchor is now. The spot scrolls with the frame, but stays put when the anchor is pushed about in it. */
export function steadyPosition(anchor: HTMLElement, frame: Element): Popover.Positioner.Props {
  const edge = directionOf(anchor) === 'rtl' ? 'right' : 'left';
  const box = anchor.getBoundingClientRect();
  const start = frame.getBoundingClientRect();
  const below = windowOf(anchor).innerHeight - box.bottom;
  function getBoundingClientRect() {
    const now = frame.getBoundingClientRect();
    return new DOMRect(box.x + now[edge] - start[edge], box.y + now.y - start.y, box.width, box.height);
  }
  return {
    anchor: { contextElement: frame, getBoundingClientRect },
    side: below < ROOM_BELOW && box.top > below ? 'top' : 'bottom',
    collisionAvoidance: { side: 'none', align: 'shift', fallbackAxisSide: 'none' },
  };
}

/** An open popover beside a button of our own. It takes the focus, and hands it back on closing. */
export function AnchoredPopover({
  anchor,
  onClose,
  label,
  className,
  position,
  popupRef,
  ...popup
}: AnchoredPopoverProps) {
  return (
    <Placed anchor={anchor} onClose={onClose} position={position}>
      <Popover.Popup
        ref={popupRef}
        className={classNames('colonnade-popup', className)}
        aria-label={label}
        finalFocus={() => anchor}
        {...popup}
      />
    </Placed>
  );
}
