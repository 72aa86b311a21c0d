import { useRef } from 'react';
import { IconButton } from '../theme/IconButton';

interface CalendarButtonProps {
  label: string;
  /** An ISO day, or empty. */
  day: string;
  onPick: (day: string) => void;
}

/** Opens the browser's own calendar. Its date field stays unseen, because that ignores the provider's locale. */
export function CalendarButton({ label, day, onPick }: CalendarButtonProps) {
  const picker = useRef<HTMLInputElement>(null);

  function open() {
    try {
      picker.current?.showPicker();
    } catch {
      // Browsers refuse inside a cross-origin frame, where the day can still be typed.
      picker.current?.parentElement?.querySelector('input')?.focus();
    }
  }

  return (
    <>
      <IconButton icon="calendar" label={label} onClick={open} />
      <input
        ref={picker}
        type="date"
        className="colonnade-filter-calendar"
        tabIndex={-1}
        aria-hidden
        value={day}
        onChange={(event) => onPick(event.target.value)}
      />
    </>
  );
}
