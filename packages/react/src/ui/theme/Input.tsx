import { forwardRef, type InputHTMLAttributes } from 'react';
import { NO_FORM } from '../hooks/dom';

type InputProps = InputHTMLAttributes<HTMLInputElement> & { label: string; onText: (text: string) => void };

/** A box for a search or a name. Its label is also its placeholder, unless it is given another. */
export const Input = /* @__PURE__ */ forwardRef<HTMLInputElement, InputProps>(({ label, onText, ...rest }, ref) => (
  <input
    ref={ref}
    className="colonnade-input"
    aria-label={label}
    placeholder={label}
    autoComplete="off"
    spellCheck={false}
    onChange={(event) => onText(event.target.value)}
    {...NO_FORM}
    {...rest}
  />
));
