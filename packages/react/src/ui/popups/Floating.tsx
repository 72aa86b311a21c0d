import { DirectionProvider } from '@base-ui/react/direction-provider';
import { Popover } from '@base-ui/react/popover';
import type { ReactNode } from 'react';
import { directionOf } from '../hooks/dom';
import { popupHome, POSITIONER } from './placement';

interface FloatingProps {
  anchor: HTMLElement;
  className: string;
  /** Says again what a screen reader is told in another way. */
  isDecoration?: boolean;
  children: ReactNode;
}

/** A box beside a cell that never takes the focus, and stays for as long as it is rendered. */
export function Floating({ anchor, className, isDecoration, children }: FloatingProps) {
  return (
    <DirectionProvider direction={directionOf(anchor)}>
      <Popover.Root
        open
        onOpenChange={(_, details) => {
          details.cancel();
          details.allowPropagation();
        }}
      >
        <Popover.Portal container={popupHome(anchor)}>
          <Popover.Positioner {...POSITIONER} className="colonnade-positioner colonnade-floating" anchor={anchor}>
            <div className={className} aria-hidden={isDecoration}>
              {children}
            </div>
          </Popover.Positioner>
        </Popover.Portal>
      </Popover.Root>
    </DirectionProvider>
  );
}
