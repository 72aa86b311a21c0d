import { stepFocus } from './stepFocus';

/** A list of more items than this gets a search box. */
export const LONG_LIST = 8;

interface ListSearchProps {
  label: string;
  value: string;
  onValueChange: (value: string) => void;
  onEnter?: () => void;
}

/** The text box above a list in a filter's popup. */
export function ListSearch({ label, value, onValueChange, onEnter }: ListSearchProps) {
  return (
    <input
      className="colonnade-input"
      aria-label={label}
      placeholder={label}
      autoComplete="off"
      spellCheck={false}
      data-step
      value={value}
      onChange={(event) => onValueChange(event.target.value)}
      onKeyDown={(event) => {
        stepFocus(event);
        if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
        // The table may be inside a form.
        event.preventDefault();
        onEnter?.();
      }}
    />
  );
}
