import { useRef } from 'react';
import { IconButton } from '../../ui/theme/Icon';

interface CalendarButtonProps {
  label: string;
  /** An ISO day, with `hasTime` a time on the clock too, or empty. */
  day: string;
  hasTime?: boolean;
  onPick: (day: string) => void;
}

/** Opens the browser's own calendar. Its date field stays unseen, because that ignores the provider's locale. */
export function CalendarButton({ label, day, hasTime, onPick }: CalendarButtonProps) {
  const picker = useRef<HTMLInputElement>(null);

  function open() {
    try {
      picker.current?.showPicker();
    } catch {
      // Browsers refuse inside a cross-origin frame, where the day can still be typed.
      picker.current?.parentElement?.querySelector<HTMLElement>('input, textarea')?.focus();
    }
  }

  return (
    <>
      <IconButton icon="calendar" label={label} onClick={open} />
      <input
        ref={picker}
        type={hasTime ? 'datetime-local' : 'date'}
        className="colonnade-filter-calendar"
        tabIndex={-1}
        aria-hidden
        value={day}
        onChange={(event) => onPick(event.target.value)}
      />
    </>
  );
}
