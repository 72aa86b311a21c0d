import type { ButtonHTMLAttributes, ReactNode } from 'react';
import { IconButton, usePopup, type Anchored } from '../../../ui';

interface MenuButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  label: string;
  isPending: boolean;
  /** Called only while the menu is open. */
  menu: (popup: Anchored & { label: string }) => ReactNode;
}

/** A button with a menu of actions. */
export function MenuButton({ label, isPending, menu, ...rest }: MenuButtonProps) {
  const { popup, trigger } = usePopup('menu');
  return (
    <>
      <IconButton
        icon={isPending ? 'spinner' : 'more'}
        label={label}
        aria-busy={isPending || undefined}
        {...trigger}
        {...rest}
      />
      {popup && menu({ ...popup, label })}
    </>
  );
}
