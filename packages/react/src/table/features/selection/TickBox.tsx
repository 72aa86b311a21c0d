import { useRef, type MouseEvent } from 'react';
import { NO_FORM, useBrowserLayoutEffect } from '../../../ui';

interface TickBoxProps {
  label: string;
  state: boolean | 'mixed';
  disabled?: boolean;
  isSingle?: boolean;
  onToggle: (extend: boolean) => void;
}

/** The checkbox of a grid cell. The whole cell takes the click, and the focus. */
export function TickBox({ label, state, disabled, isSingle, onToggle }: TickBoxProps) {
  const input = useRef<HTMLInputElement>(null);
  // On each render, since a click clears it whatever comes of the click.
  useBrowserLayoutEffect(() => {
    if (input.current) input.current.indeterminate = state === 'mixed';
  });

  function focusCell(event: MouseEvent<HTMLElement>): void {
    // Also keeps a shift-click from selecting the text in between.
    event.preventDefault();
    event.currentTarget.parentElement?.focus({ preventScroll: true });
  }

  return (
    // Not a label, whose click Firefox does not pass on while Shift is down. The grid handles the keys.
    <span
      className="colonnade-tick"
      role="presentation"
      onMouseDown={focusCell}
      onClick={(event) => disabled || onToggle(event.shiftKey)}
    >
      <input
        {...NO_FORM}
        ref={input}
        className="colonnade-checkbox"
        type={isSingle ? 'radio' : 'checkbox'}
        tabIndex={-1}
        aria-label={label}
        checked={state === true}
        disabled={disabled}
        onChange={() => {}}
      />
    </span>
  );
}
