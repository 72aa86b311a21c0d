import { DirectionProvider } from '@base-ui/react/direction-provider';
import { Menu } from '@base-ui/react/menu';
import { Fragment, useRef, type FocusEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { directionOf } from '../hooks/dom';
import { useLinkProps } from '../provider/settings';
import { Icon } from '../theme/Icon';
import { CHECK_ICON } from '../theme/moreIcons';
import { isOnAnchor, isPastEnd, popupHome, POSITIONER } from './placement';
import type { Anchored } from './usePopup';

export interface MenuEntry {
  label: string;
  icon?: ReactNode;
  onSelect?: (() => void) | undefined;
  href?: string | undefined;
  disabled?: boolean | undefined;
  destructive?: boolean | undefined;
  /** Makes it one of several choices, and says whether it is the one in force. */
  isChosen?: boolean | undefined;
}

interface AnchoredMenuProps extends Anchored {
  label: string;
  /** A line parts one group from the next. */
  groups: readonly (readonly (MenuEntry | false | undefined)[])[];
  align?: 'start' | 'end';
}

/** An open menu beside a button of our own. Load it on demand. */
export function AnchoredMenu({ anchor, onClose, label, groups, align = 'start' }: AnchoredMenuProps) {
  const filled = groups.map((group) => group.filter((entry) => !!entry)).filter((group) => group.length > 0);
  const hasStarted = useRef(false);
  // Base UI does this only for a trigger of its own.
  function startAtFirstItem({ target, currentTarget: menu }: FocusEvent<HTMLElement>) {
    const isByKeyboard = !hasStarted.current && target === menu && menu.matches(':focus-visible');
    hasStarted.current = true;
    if (isByKeyboard) menu.querySelector<HTMLElement>('[role^=menuitem]')?.focus({ preventScroll: true });
  }
  function close() {
    onClose();
    anchor.focus({ preventScroll: true });
  }
  return (
    <DirectionProvider direction={directionOf(anchor)}>
      <Menu.Root
        open
        modal={false}
        onOpenChange={(open, { event, reason }) => {
          if (open || reason === 'item-press' || isOnAnchor(event, anchor)) return;
          if (reason === 'outside-press') onClose();
          else close();
        }}
      >
        <Menu.Portal container={popupHome(anchor)}>
          <Menu.Positioner
            {...POSITIONER}
            anchor={anchor}
            align={align}
            onFocus={(event) => isPastEnd(event) && close()}
          >
            <Menu.Popup className="colonnade-popup" aria-label={label} finalFocus={false} onFocus={startAtFirstItem}>
              {filled.map((group, at) => (
                <Fragment key={at}>
                  {at > 0 && <Menu.Separator className="colonnade-separator" />}
                  {group.map((entry, place) => (
                    <MenuItem key={place} entry={entry} close={close} />
                  ))}
                </Fragment>
              ))}
            </Menu.Popup>
          </Menu.Positioner>
        </Menu.Portal>
      </Menu.Root>
    </DirectionProvider>
  );
}

function MenuItem({ entry, close }: { entry: MenuEntry; close: () => void }) {
  const { label, icon, href, disabled, destructive, isChosen, onSelect } = entry;
  const linkProps = useLinkProps();
  return (
    <Menu.Item
      className="colonnade-option"
      data-destructive={destructive ? '' : undefined}
      disabled={disabled}
      {...(isChosen !== undefined && { role: 'menuitemradio', 'aria-checked': isChosen })}
      // oxlint-disable-next-line jsx-a11y/anchor-has-content, jsx-a11y/control-has-associated-label
      render={href === undefined || disabled ? undefined : <a {...linkProps(href)} />}
      // Base UI focuses an item after its click handler, which would take the focus back from the anchor.
      onClick={() =>
        queueMicrotask(() => {
          flushSync(close);
          onSelect?.();
        })
      }
    >
      {isChosen === undefined ? icon : <Icon name={CHECK_ICON} />}
      {label}
    </Menu.Item>
  );
}
