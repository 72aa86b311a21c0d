import type { ButtonHTMLAttributes } from 'react';
import { Icon, type IconName } from './Icon';

interface IconButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  icon: IconName;
  label: string;
}

/** When disabled it stays focusable, so that focus is not lost at the moment it turns off. */
export function IconButton({ icon, label, disabled, onClick, ...rest }: IconButtonProps) {
  return (
    <button
      type="button"
      className="colonnade-icon-button"
      aria-label={label}
      title={label}
      aria-disabled={disabled || undefined}
      onClick={disabled ? undefined : onClick}
      {...rest}
    >
      <Icon name={icon} />
    </button>
  );
}
