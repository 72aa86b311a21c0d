import { useRef } from 'react';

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
      <button type="button" className="colonnade-icon-button" aria-label={label} title={label} onClick={open}>
        <svg className="colonnade-icon" viewBox="0 0 16 16" width="16" height="16" aria-hidden>
          <path d="M3 4h10v9H3zM3 7h10M5.5 2.5v2M10.5 2.5v2" />
        </svg>
      </button>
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
